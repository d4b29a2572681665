package hmx.fixes;

import hmx.weave.Code;
import hmx.weave.Host;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.evosuite.TestGenerationContext;
import org.evosuite.classpath.ResourceList;
import org.evosuite.instrumentation.InstrumentingClassLoader;
import org.objectweb.asm.tree.ClassNode;

/** The user's classes, as the host has them. It loads them afresh for its later phases. */
public final class Project {
  /** A class file's major version, less the Java release that it is for. */
  private static final int MAJOR_VERSION_OFFSET = 44;

  private Project() {}

  public static InstrumentingClassLoader loader() {
    return TestGenerationContext.getInstance().getClassLoaderForSUT();
  }

  /** Whether the project's class path has it. */
  public static boolean has(String name) {
    return ResourceList.getInstance(loader()).hasClass(name);
  }

  /** The class file, or null. */
  public static InputStream open(String name) {
    return ResourceList.getInstance(loader()).getClassAsStream(name);
  }

  /** The class as it was compiled, or null if it cannot be read. */
  public static ClassNode parse(String name, int options) {
    try (InputStream in = open(name.replace('/', '.'))) {
      return in == null ? null : Code.parse(Host.readAll(in), options);
    } catch (IOException | IllegalArgumentException e) {
      return null;
    }
  }

  /** The Java release that the class is compiled for, or 0 if it cannot be read. */
  public static int releaseOf(String name) {
    try (InputStream in = open(name)) {
      return in == null ? 0 : (short) new DataInputStream(in).readLong() - MAJOR_VERSION_OFFSET;
    } catch (IOException e) {
      return 0;
    }
  }

  /** Whether the host has loaded it as one of them. */
  public static boolean owns(Class<?> type) {
    return type.getClassLoader() instanceof InstrumentingClassLoader;
  }
}
