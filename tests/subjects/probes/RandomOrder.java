package subjects.probes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.Request;
import org.junit.runner.Result;

/** Runs a JUnit 4 suite in the order that a seed gives, and prints how many tests failed. */
public class RandomOrder {
  public static void main(String[] arguments) throws ClassNotFoundException {
    Request suite = Request.aClass(Class.forName(arguments[0]));
    List<String> names = new ArrayList<>();
    Collection<Description> tests = suite.getRunner().getDescription().getChildren();
    tests.forEach(test -> names.add(test.getDisplayName()));
    Collections.shuffle(names, new Random(Long.parseLong(arguments[1])));
    Request shuffled =
        suite.sortWith(
            (first, second) ->
                names.indexOf(first.getDisplayName()) - names.indexOf(second.getDisplayName()));
    Result result = new JUnitCore().run(shuffled);
    System.out.println("failed " + result.getFailureCount());
    System.exit(0);
  }
}
