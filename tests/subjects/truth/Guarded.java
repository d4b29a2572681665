package subjects.truth;

/** Handlers that only a guard's exception would ever reach, and a loop without an end. */
public class Guarded {
  public static String allocate(int n) {
    if (n < 0 || (n > 1000 && n < 200_000_000)) {
      return "refused";
    }
    try {
      return n < 1000 ? "small" : "made " + new byte[n].length;
    } catch (RuntimeException e) {
      return "caught";
    }
  }

  public static int count(String token, String text) {
    int count = 0;
    try {
      for (int at = text.indexOf(token); at >= 0; at = text.indexOf(token, at + token.length())) {
        count++;
      }
    } catch (NullPointerException e) {
      return -1;
    } catch (RuntimeException e) {
      return -7777;
    }
    return count;
  }
}
