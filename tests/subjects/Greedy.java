package subjects;

import java.io.IOException;
import java.io.PipedInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

public class Greedy {
  private static final Pattern ADDRESS =
      Pattern.compile("[\\w-.]{1,64}@([a-z0-9-]{1,63}\\.){1,125}[a-z]{2,63}");

  private static final List<byte[]> KEPT = new ArrayList<>();

  private Greedy() {}

  public static String check(String text) {
    return ADDRESS.matcher(text).matches() ? "address" : "other";
  }

  public static String hoard(int order) {
    if (order == 7) {
      while (true) {
        KEPT.add(new byte[1 << 20]);
      }
    }
    return "calm";
  }

  /** The array is made inside the JDK. */
  public static String pipe(int order) throws IOException {
    try (PipedInputStream in = new PipedInputStream(order == 7 ? 200_000_000 : 16)) {
      return order == 7 ? "vast" : "modest" + in.available();
    }
  }
}
