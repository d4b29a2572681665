package hmx.fixes.runtime.standins;

import hmx.weave.At;
import hmx.weave.Fix;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.util.Objects;
import org.evosuite.runtime.mock.MockFramework;
import org.evosuite.runtime.mock.java.io.MockFile;
import org.evosuite.runtime.mock.java.io.MockFileInputStream;
import org.evosuite.runtime.mock.java.io.MockFileOutputStream;
import org.evosuite.runtime.vfs.VirtualFileSystem;

/**
 * Constructors that take a {@code Charset} miss the virtual file system, and a subclass that calls
 * a constructor which its mock lacks cannot load.
 *
 * <p>A place is a file or its name. Outside a generated test, mocks are off and files are real.
 */
@Fix(id = "mock-members", when = Corrections.Given.class, inSuites = true)
public final class MockMembers {
  private MockMembers() {}

  /** The real file that the JDK's constructor opens. For a virtual file, a dummy. */
  public static File backing(Object place, Charset charset) {
    Objects.requireNonNull(charset, "charset");
    File file = fileAt(place);
    return MockFramework.isEnabled() ? VirtualFileSystem.getInstance().getRealTmpFile() : file;
  }

  /** Null if the file is real. */
  public static OutputStreamWriter writer(Object place, Charset charset, boolean append)
      throws FileNotFoundException {
    return MockFramework.isEnabled()
        ? new OutputStreamWriter(new MockFileOutputStream(fileAt(place), append), charset)
        : null;
  }

  /** Null if the file is real. */
  public static InputStreamReader reader(Object place, Charset charset)
      throws FileNotFoundException {
    return MockFramework.isEnabled()
        ? new InputStreamReader(new MockFileInputStream(fileAt(place)), charset)
        : null;
  }

  public static OutputStream output(Object place, Charset charset) throws FileNotFoundException {
    Objects.requireNonNull(charset, "charset");
    File file = fileAt(place);
    return MockFramework.isEnabled() ? new MockFileOutputStream(file) : new FileOutputStream(file);
  }

  /** A log file's size limit, for the constructor that takes an int. */
  public static int limit(long bytes) {
    return (int) Math.max(-1, Math.min(bytes, Integer.MAX_VALUE));
  }

  /** The JDK's own goes through channels, and the virtual ones cannot transfer. */
  @At.Added(in = "MockFileInputStream#transferTo")
  @At.Only(minJdk = 9)
  public static long copy(@At.This InputStream in, OutputStream out) throws IOException {
    Objects.requireNonNull(out, "out");
    byte[] chunk = new byte[8192];
    long total = 0;
    for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
      out.write(chunk, 0, read);
      total += read;
    }
    return total;
  }

  private static File fileAt(Object place) {
    if (Objects.requireNonNull(place) instanceof File) {
      return (File) place;
    }
    return MockFramework.isEnabled() ? new MockFile((String) place) : new File((String) place);
  }
}
