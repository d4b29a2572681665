package subjects.truth;

/** Its text looks like a getter, and adds to the buffer at every call. */
public class Receipt {
  private final StringBuffer lines = new StringBuffer();

  public Receipt add(int cents) {
    lines.append(cents > 99 ? "large " : "small ");
    return this;
  }

  public int length() {
    return lines.length();
  }

  @Override
  public String toString() {
    lines.append("end");
    return lines.toString();
  }
}
