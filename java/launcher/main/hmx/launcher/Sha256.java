package hmx.launcher;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Checksums of files. */
public final class Sha256 {
  private Sha256() {}

  /** Whether the file exists and has this checksum. */
  static boolean matches(Path file, String expected) throws IOException {
    return Files.exists(file) && of(file).equals(expected);
  }

  /** The checksum in lower-case hexadecimal. */
  static String of(Path file) throws IOException {
    return of(Files.readAllBytes(file));
  }

  public static String of(byte[] bytes) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(bytes);
      return String.format("%064x", new BigInteger(1, digest));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
