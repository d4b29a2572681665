package subjects.truth;

/** Decides by the digits of reals. JDK 19 changed those of all but the last. */
public final class Reals {
  private Reals() {}

  public static boolean isShortFloat() {
    return Float.toString(-6.1e9f).length() < 8;
  }

  public static boolean isShortDouble() {
    return new StringBuilder().append(2e23).length() < 8;
  }

  public static int steady() {
    return ("" + Math.scalb(1.5, 30)).length();
  }
}
