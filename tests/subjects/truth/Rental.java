package subjects.truth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;

public class Rental {
  public static int days(TimeUnit unit, int n) { return unit == TimeUnit.WEEK ? 7 * n : n; }
  public static void save(int days) throws IOException {
    Files.write(Paths.get("rental.txt"), new byte[] {(byte) days});
  }
}
