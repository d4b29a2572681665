package hmx.fast;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * Readies all hooks as a client starts. Later, a test could be out of stack or in the sandbox when
 * it first needs one, and in the JUnit check the host would instrument it as a class under test.
 */
public final class Preload {
  private static final String SUFFIX = ".class";

  private Preload() {}

  public static void hooks() throws IOException, URISyntaxException, ClassNotFoundException {
    File own = new File(Preload.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarFile jar = new JarFile(own)) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (name.startsWith("hmx/fast/") && name.endsWith(SUFFIX)) {
          Class.forName(name.substring(0, name.length() - SUFFIX.length()).replace('/', '.'));
        }
      }
    }
  }
}
