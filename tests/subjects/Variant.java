package subjects;

/** The class of its result depends on the input, so a mutant may return another. */
public class Variant {
  public static Object of(int number) {
    if (number > 0) {
      return Boolean.TRUE;
    }
    return number == 0 ? (Object) 7 : "negative";
  }
}
