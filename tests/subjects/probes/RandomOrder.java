package subjects.probes;

import java.io.PrintStream;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/** Runs a JUnit 4 suite in the order that a seed gives, and prints the tests that failed or gave up. */
public class RandomOrder {
  public static void main(String[] arguments) throws ClassNotFoundException {
    LocalDate today = LocalDate.now();
    PrintStream out = System.out;
    Request suite = Request.aClass(Class.forName(arguments[0]));
    List<String> names = new ArrayList<>();
    Collection<Description> tests = suite.getRunner().getDescription().getChildren();
    tests.forEach(test -> names.add(test.getDisplayName()));
    Collections.shuffle(names, new Random(Long.parseLong(arguments[1])));
    Request shuffled =
        suite.sortWith(
            (first, second) ->
                names.indexOf(first.getDisplayName()) - names.indexOf(second.getDisplayName()));
    List<Failure> failures = new ArrayList<>();
    JUnitCore junit = new JUnitCore();
    junit.addListener(
        new RunListener() {
          @Override
          public void testFailure(Failure failure) {
            failures.add(failure);
          }

          @Override
          public void testAssumptionFailure(Failure failure) {
            failures.add(failure);
          }
        });
    Result result = junit.run(shuffled);
    out.println();
    for (Failure failure : failures) {
      out.println("failure " + failure.getTestHeader() + ": " + failure.getException());
    }
    out.println("began " + today);
    out.println("ran " + result.getRunCount());
    out.println("failed " + failures.size());
    System.exit(0);
  }
}
