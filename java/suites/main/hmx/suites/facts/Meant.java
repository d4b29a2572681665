package hmx.suites.facts;

import hmx.shim.Search;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.evosuite.assertion.Assertion;
import org.evosuite.testcase.TestCase;

/**
 * The host's assertions that state what a call returned or changed, or a fact. Its others are there
 * only for its mutants.
 */
public final class Meant {
  private final Set<Object> members = Collections.newSetFromMap(new IdentityHashMap<>());

  private Meant() {}

  /** True also where nothing was sharpened, so that nothing is known. */
  public static boolean has(Assertion assertion) {
    return isAmong(assertion);
  }

  /** Whether the test's last call is known to return or change something, or nothing is known. */
  public static boolean hasEffect(TestCase test) {
    return isAmong(test);
  }

  public static void add(Assertion assertion) {
    Search.part(Meant.class, Meant::new).members.add(assertion);
  }

  static void addEffect(TestCase test) {
    Search.part(Meant.class, Meant::new).members.add(test);
  }

  private static boolean isAmong(Object member) {
    Meant known = Search.part(Meant.class);
    return known == null || known.members.contains(member);
  }
}
