package hmx.fixes;

import java.io.InputStream;
import org.evosuite.TestGenerationContext;
import org.evosuite.classpath.ResourceList;
import org.evosuite.instrumentation.InstrumentingClassLoader;

/** The user's classes, as the host has them. It loads them afresh for its later phases. */
public final class Project {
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

  /** Whether the host has loaded it as one of them. */
  public static boolean owns(Class<?> type) {
    return type.getClassLoader() instanceof InstrumentingClassLoader;
  }
}
