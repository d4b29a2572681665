package hmx.probes.cures;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.TestFitnessFunction;
import org.evosuite.testcase.execution.ExecutionResult;

/** A test that timed out can be kept for a goal. It slows minimization, and is then dropped. */
@Fix(id = "archived-time-outs", hosts = "releases", when = Options.Extended.class)
public final class ArchivedTimeOuts {
  private ArchivedTimeOuts() {}

  @At.SkipIf(in = "CoverageArchive#updateArchive")
  public static boolean hasTimedOut(TestFitnessFunction goal, TestChromosome test) {
    ExecutionResult result = test.getLastExecutionResult();
    return result != null && result.hasTimeout();
  }
}
