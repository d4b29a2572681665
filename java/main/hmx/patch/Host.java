package hmx.patch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.util.jar.Attributes;
import java.util.jar.Manifest;

/** The EvoSuite on this JVM's class path, and the JDK, examined without loading any of it. */
public final class Host {
  /** A JVM flag for one that has the whole of EvoSuite, and uses only its runtime. */
  public static final String ONLY_RUNTIME = "hmx.runtime";

  private static final String RUNTIME = "org/evosuite/runtime/RuntimeSettings";
  private static final String MAIN = "org/evosuite/EvoSuite";

  private final boolean present = has(RUNTIME);
  private final boolean generator = has(MAIN) && !Boolean.getBoolean(ONLY_RUNTIME);
  private final String version = present ? readVersion() : "";
  private final int jdk = Jdk.running().feature();

  /** Whether EvoSuite's runtime is here, as it is where generated tests run. */
  public boolean isPresent() {
    return present;
  }

  /** Whether the whole of EvoSuite is here. */
  public boolean isGenerator() {
    return generator;
  }

  /** As the jar's manifest gives it, or "unknown". */
  public String version() {
    return version;
  }

  /** Whether this is 1.0.x, which was written for Java 8 alone. */
  public boolean isLegacy() {
    return version.startsWith("1.0.");
  }

  /** Whether this is a release. Those know no JDK after 11; the development version does. */
  public boolean isRelease() {
    return isLegacy() || version.equals("1.1.0") || version.equals("1.2.0");
  }

  public boolean isLegacyOnModules() {
    return isLegacy() && jdk() >= 9;
  }

  /** Whether this JVM lets EvoSuite install its sandbox. */
  public boolean allowsSecurityManager() {
    String setting = System.getProperty("java.security.manager");
    return jdk() < Jdk.SECURITY_MANAGER_OPT_IN
        || (jdk() < Jdk.SECURITY_MANAGER_REMOVED && setting != null && !setting.equals("disallow"));
  }

  /** The JDK's feature release: 8, 11, 17 and so on. */
  public int jdk() {
    return jdk;
  }

  public boolean has(String internalName) {
    return find(internalName) != null;
  }

  /** The class file as the class path has it, or null. */
  public byte[] read(String internalName) {
    URL url = find(internalName);
    try {
      return url == null ? null : readAll(url.openStream());
    } catch (IOException e) {
      return null;
    }
  }

  /** Reads a stream to its end, and closes it. */
  public static byte[] readAll(InputStream stream) throws IOException {
    try (InputStream in = stream) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      byte[] chunk = new byte[8192];
      for (int read = in.read(chunk); read >= 0; read = in.read(chunk)) {
        out.write(chunk, 0, read);
      }
      return out.toByteArray();
    }
  }

  private static URL find(String internalName) {
    return ClassLoader.getSystemResource(internalName + ".class");
  }

  private static String readVersion() {
    try {
      URLConnection jar = find(RUNTIME).openConnection();
      Manifest manifest =
          jar instanceof JarURLConnection ? ((JarURLConnection) jar).getManifest() : null;
      String version =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.IMPLEMENTATION_VERSION);
      return version == null ? "unknown" : version;
    } catch (IOException e) {
      return "unknown";
    }
  }
}
