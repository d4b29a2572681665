package subjects.plain;

public class Label {
  private final String text;

  public Label(String text) {
    this.text = text == null || text.isEmpty() ? "none" : text;
  }

  @Override
  public String toString() {
    return text.length() > 5 ? text.substring(0, 5) : text;
  }
}
