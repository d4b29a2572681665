package subjects.truth;

import java.nio.file.Files;
import java.nio.file.Paths;

/** Works only in a folder that has the file "here". */
public class Fickle {
  public Fickle() {
    if (!Files.exists(Paths.get("here"))) {
      throw new IllegalStateException("not at home");
    }
  }

  public int sign(int n) {
    return n < 0 ? -1 : 1;
  }

  public static class Steady {
    public static int twice(int n) {
      return 2 * n;
    }
  }
}
