package hmx.probes.existing;

import java.util.ArrayList;
import java.util.List;
import org.junit.Ignore;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;

/** Runs tests of JUnit 3 and 4 with the host's own JUnit, so that rules and runners work. */
final class Vintage {
  private Vintage() {}

  static List<Cases.Case> in(Class<?> type) {
    List<Cases.Case> cases = new ArrayList<>();
    add(type, Request.aClass(type).getRunner().getDescription(), cases);
    return cases;
  }

  private static void add(Class<?> type, Description part, List<Cases.Case> cases) {
    if (part.getAnnotation(Ignore.class) == null) {
      part.getChildren().forEach(child -> add(type, child, cases));
      if (part.getMethodName() != null) {
        cases.add(() -> run(type, part));
      }
    }
  }

  private static void run(Class<?> type, Description test) {
    Result result = new JUnitCore().run(Request.aClass(type).filterWith(test));
    if (!result.wasSuccessful()) {
      throw new IllegalStateException(result.getFailures().get(0).getException());
    }
  }
}
