package hmx.compat.state;

import static hmx.patch.Rewrites.atCalls;
import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirectIn;

import hmx.agent.Options;
import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;

/** The patches of this package. */
public final class StatePatches {
  private static final String HOOKS = "hmx/compat/state/StaticState.";
  private static final String EXECUTION = "org/evosuite/testcase/execution/";
  private static final String TRACE = EXECUTION + "ExecutionTrace";
  private static final String LIST = "Ljava/util/List;";
  private static final String AFTER_TEST = "reInitializeClassesAfterTestExecution";

  private StatePatches() {}

  public static List<Patch> all() {
    return Arrays.asList(
        row(
            onEntry("exitClassInit", HOOKS + "initialized(Ljava/lang/String;)V"),
            EXECUTION + "ExecutionTracer"),
        row(
            onEntry("setReInitializeAllClasses", HOOKS + "noteWish(Z)V")
                .and(
                    redirectIn(
                        AFTER_TEST,
                        TRACE + ".getInitializedClasses",
                        HOOKS + "check(L" + TRACE + ";)Ljava/util/List;"))
                .and(
                    redirectIn(
                        AFTER_TEST,
                        "java/util/Collections.sort",
                        HOOKS + "addChanged(Ljava/util/List;)V"))
                .and(atReturns(AFTER_TEST, () -> code(call(HOOKS + "wereReset()V")))),
            EXECUTION + "reset/ClassReInitializer"),
        new Patch(
            "reset-list",
            "a suite loads and resets classes that none of its tests uses",
            Host::isGenerator,
            Options.ifExtended(
                atCalls(
                    "generateResetClasses",
                    EXECUTION + "reset/ClassReInitializer.getInitializedClasses",
                    each ->
                        code(
                            each.clone(null),
                            call("hmx/compat/state/ResetList.ofTheSuite(" + LIST + ")" + LIST)))),
            "org/evosuite/junit/writer/Scaffolding"));
  }

  private static Patch row(Rewrite rewrite, String type) {
    return new Patch(
        "static-state",
        "a static counter or cache costs a suite most of its assertions",
        Host::isGenerator,
        rewrite,
        type);
  }
}
