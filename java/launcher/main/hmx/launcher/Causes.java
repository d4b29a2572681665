package hmx.launcher;

import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import javax.net.ssl.SSLHandshakeException;

/** Puts I/O exceptions into words. The message of many is no more than a name. */
public final class Causes {
  private Causes() {}

  public static String describe(IOException e) {
    String message = e.getMessage();
    if (e instanceof UnknownHostException) {
      return "unknown host " + message;
    } else if (e instanceof AccessDeniedException) {
      return "no permission for " + message;
    } else if (e instanceof NoSuchFileException) {
      return "no such file: " + message;
    } else if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way: " + message;
    } else if (e instanceof SSLHandshakeException) {
      return "no secure connection (" + message + "); see Java's -Djavax.net.ssl.trustStore";
    }
    return message == null ? e.getClass().getSimpleName() : message;
  }
}
