package subjects.plain;

/** Tempts a search into stubs that nothing reads, and into tests of its helper alone. */
public class Till {
  public static final double ROUNDING = 1e-12;

  public interface Roll {
    Roll print(String line);
  }

  private boolean open;

  public void setOpen(boolean open) {
    this.open = open;
  }

  public boolean isOpen() {
    return open;
  }

  public String ring(Label label, Roll roll) {
    roll.print("sold");
    return label == null ? "till/no-label" : new Label("copy").toString();
  }
}
