package subjects.fast;

import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;

/** Waits on pipes. */
public class Plumber {
  public static int dry() throws IOException {
    return new PipedInputStream(new PipedOutputStream()).read();
  }

  public static int wet() throws IOException {
    PipedOutputStream out = new PipedOutputStream();
    PipedInputStream in = new PipedInputStream(out);
    out.write(7);
    return in.read();
  }
}
