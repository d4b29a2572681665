package hmx.probes.objects;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import java.util.Collections;
import org.evosuite.Properties;
import org.evosuite.setup.TestClusterGenerator;

/** A nested class that only its outer one makes, such as a builder, gets no tests. */
@Fix(id = "nested-targets", hosts = "releases", when = Options.Extended.class)
public final class NestedTargets {
  private NestedTargets() {}

  @At.Return(in = "TestClusterGenerator#initializeTargetMethods")
  public static void addOuterClass(@At.This TestClusterGenerator generator) {
    Class<?> outer = Properties.getTargetClassAndDontInitialise().getEnclosingClass();
    if (outer != null) {
      generator.addNewDependencies(Collections.singleton(outer));
    }
  }
}
