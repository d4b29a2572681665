package hmx.weave;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The EvoSuite on this JVM's class path, and the JDK, examined without loading any of it. */
public final class Host {
  /** A JVM flag for one that has the whole of EvoSuite, and uses only its runtime. */
  public static final String ONLY_RUNTIME = "hmx.runtime";

  public static final List<String> RELEASES = Arrays.asList("1.0.6", "1.1.0", "1.2.0");

  private static final String RUNTIME = "org/evosuite/runtime/RuntimeSettings";
  private static final String MAIN = "org/evosuite/EvoSuite";

  /**
   * EvoSuite notes what a test's thread reads through {@link System}, and writes it into suites.
   */
  private static final Properties JVM_FLAGS = System.getProperties();

  private final boolean present = has(RUNTIME);
  private final boolean generator = has(MAIN) && !Boolean.getBoolean(ONLY_RUNTIME);
  private final String version = present ? readVersion() : "";
  private final int jdk;

  public Host() {
    this(Jdk.running().feature());
  }

  public Host(int jdk) {
    this.jdk = jdk;
  }

  /** A system property, read so that EvoSuite does not take it for one that a test needs. */
  public static String property(String key) {
    return JVM_FLAGS.getProperty(key);
  }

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
    return isLegacy() || RELEASES.contains(version);
  }

  /** Whether this JVM lets EvoSuite install its sandbox. */
  public boolean allowsSecurityManager() {
    String setting = property("java.security.manager");
    return jdk() < Jdk.SECURITY_MANAGER_OPT_IN
        || (jdk() < Jdk.SECURITY_MANAGER_REMOVED && setting != null && !setting.equals("disallow"));
  }

  /** The JDK's feature release: 8, 11, 17 and so on. */
  public int jdk() {
    return jdk;
  }

  public static boolean has(String internalName) {
    return ClassLoader.getSystemResource(internalName + ".class") != null;
  }

  /** The class file as the class path has it, or null. */
  public static byte[] read(String internalName) {
    return readFile(internalName + ".class");
  }

  public static byte[] readFile(String path) {
    URL url = ClassLoader.getSystemResource(path);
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

  private static String readVersion() {
    try {
      URLConnection jar = ClassLoader.getSystemResource(RUNTIME + ".class").openConnection();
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

  /** Reads the {@link Fix#hosts} of a declaration. */
  boolean isAmong(String hosts) {
    if (!present || hosts.equals("none")) {
      return !present && hosts.equals("none");
    }
    String name = isLegacy() ? "1.0.6" : isRelease() ? version : "development";
    return hosts.endsWith(" and later")
        ? !isRelease() || RELEASES.indexOf(name) >= RELEASES.indexOf(hosts.split(" ")[0])
        : hosts.equals("all") || hosts.contains(name) || (hosts.equals("releases") && isRelease());
  }

  static boolean isSubtype(Type type, Type general) {
    boolean areObjects = type.getSort() >= Type.ARRAY && general.getSort() >= Type.ARRAY;
    if (type.equals(general) || !areObjects || general.equals(Type.getType(Object.class))) {
      return type.equals(general) || areObjects;
    }
    byte[] bytes = read(type.getInternalName());
    if (bytes == null || type.equals(Type.getType(Object.class))) {
      return false;
    }
    ClassReader reader = new ClassReader(bytes);
    return Stream.concat(Stream.of(reader.getSuperName()), Stream.of(reader.getInterfaces()))
        .anyMatch(each -> isSubtype(Type.getObjectType(each), general));
  }

  /** The descriptor of a field that the class has or inherits, or null. */
  static String typeOfField(ClassNode type, String name) {
    for (FieldNode field : type.fields) {
      if (field.name.equals(name)) {
        return field.desc;
      }
    }
    return type.superName == null
        ? null
        : typeOfField(Code.parse(read(type.superName), ClassReader.SKIP_CODE), name);
  }
}
