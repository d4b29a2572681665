package subjects.fast;

/** Its test renames a method to {@code goto} in the class file, so that no call of it compiles. */
public class Keyword {
  public static int gotx(int place) {
    return place + 1;
  }

  public static boolean isNear(int place) {
    return place < 10;
  }
}
