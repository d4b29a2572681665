package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.evosuite.Properties;
import org.evosuite.Properties.Criterion;
import org.evosuite.coverage.line.LineCoverageTestFitness;
import org.evosuite.ga.metaheuristics.GeneticAlgorithm;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The default search crashes on {@code ALLDEFS}, {@code RHO} or {@code EXCEPTION} alone, and on
 * criteria for which the class has no goal.
 */
@Fix(id = "criteria", hosts = "1.1.0 and later")
public final class Criteria {
  private Criteria() {}

  /** RHO has no goals of its own, and borrows those of lines. */
  @At.Return(in = "ga.archive.ArchiveUtils#isCriterionEnabled")
  public static boolean orBorrowed(boolean enabled, Object goal) {
    return enabled || (goal instanceof LineCoverageTestFitness && has(Criterion.RHO));
  }

  /** Exceptions become goals only as they are thrown. */
  @At.SkipIf(in = "StatisticsListener#searchStarted")
  public static boolean hasNoGoals(GeneticAlgorithm<?> algorithm) {
    return has(Criterion.EXCEPTION)
        && Properties.STRATEGY == Properties.Strategy.MOSUITE
        && algorithm.getFitnessFunctions().isEmpty();
  }

  static boolean has(Criterion criterion) {
    return Arrays.asList(Properties.CRITERION).contains(criterion);
  }

  /** Without a goal the search never starts, and so never makes its manager of goals. */
  @At.Shortcut(in = "ga.metaheuristics.mosa.DynaMOSA#getFitnessFunctions")
  @At.Only(hosts = "1.2.0 and later")
  public static List<?> noGoalsYet(@At.Field Object goalsManager) {
    return goalsManager == null ? Collections.emptyList() : null;
  }

  /** Goals travel to the master with their tests, but instructions cannot be serialized. */
  @At.Rewritten(in = "AllDefsCoverageTestFitness")
  static final class KeepInstructionsHome implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      boolean found = false;
      for (FieldNode field : type.fields) {
        if (field.name.equals("targetDef") || field.name.equals("uses")) {
          field.access |= ACC_TRANSIENT;
          found = true;
        }
      }
      return found;
    }
  }
}
