package subjects.truth;

/** Asks both a mock and a number for their text, as objects. */
public class Shown {
  public interface Part {
    int size();
  }

  private Shown() {}

  public static String kind(Part part) {
    Object shown = part;
    return shown.toString().isEmpty() ? "blank" : "named";
  }

  public static String seven() {
    Object shown = 7;
    return shown.toString();
  }
}
