package hmx.fixes.jdk;

import hmx.agent.Agent;
import hmx.weave.At;
import hmx.weave.Fix;
import java.io.IOException;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * {@code module-info} and the files under {@code META-INF/versions} are taken for classes to test.
 * The search runs a class's base version, and the suite the JDK's.
 */
@Fix(id = "modular-jars")
public final class ModularJars {
  private static final int FIRST_VERSIONED_RELEASE = 9;

  private ModularJars() {}

  @At.Call(in = "ResourceList#getAllClasses", to = "String#startsWith")
  public static boolean isClassIn(String name, String prefix) {
    return name.startsWith(prefix) && !name.equals("module-info") && !name.startsWith("META-INF.");
  }

  /** The entry that the JVM itself would load. */
  @At.Call(in = "ResourceList#getClassAsStream", to = "JarFile#getJarEntry")
  @At.Only(minJdk = 9)
  public static JarEntry entryForThisJdk(JarFile jar, String path) throws IOException {
    Manifest manifest = jar.getManifest();
    if (manifest != null
        && Boolean.parseBoolean(manifest.getMainAttributes().getValue("Multi-Release"))) {
      for (int release = Agent.current().host.jdk();
          release >= FIRST_VERSIONED_RELEASE;
          release--) {
        JarEntry entry = jar.getJarEntry("META-INF/versions/" + release + "/" + path);
        if (entry != null) {
          return entry;
        }
      }
    }
    return jar.getJarEntry(path);
  }
}
