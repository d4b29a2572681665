package hmx.fixes.source;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Arrays;
import java.util.List;

/**
 * A suite does not compile where the project has a {@code TimeUnit}, a {@code Future} or the like.
 */
@Fix(id = "clashing-imports")
public final class ClashingImports {
  /** What the host imports or names by itself, whatever the tests have. */
  private static final List<String> TAKEN =
      Arrays.asList(
          ("java.util.concurrent.TimeUnit java.util.concurrent.Future"
                  + " java.util.concurrent.Executors java.util.concurrent.ExecutorService"
                  + " java.io.PrintStream org.junit.Before org.junit.After org.junit.runner.RunWith"
                  + " org.junit.jupiter.api.Timeout org.evosuite.runtime.sandbox.Sandbox"
                  + " java.lang.Runnable java.lang.Throwable")
              .split(" "));

  private ClashingImports() {}

  /** The full name of a class whose short one is taken, or else null. */
  @At.Shortcut(in = "TestCodeVisitor#getClassName(Class)")
  public static String ifTaken(Class<?> type) {
    String ending = "." + type.getName().substring(type.getName().lastIndexOf('.') + 1);
    boolean clashes =
        !type.isArray()
            && !TAKEN.contains(type.getName())
            && TAKEN.stream().anyMatch(name -> name.endsWith(ending));
    return clashes ? type.getName() : null;
  }
}
