package hmx.compat.state;

import java.util.HashSet;
import java.util.List;
import org.evosuite.TestGenerationContext;

/** A suite resets, and so loads, every class that the search ever initialized. */
public final class ResetList {
  private ResetList() {}

  /** Keeps those that the suite's own tests have loaded, since the host last loaded the project. */
  public static List<String> ofTheSuite(List<String> initialized) {
    initialized.retainAll(
        new HashSet<>(
            TestGenerationContext.getInstance()
                .getClassLoaderForSUT()
                .getViewOfInstrumentedClasses()));
    return initialized;
  }
}
