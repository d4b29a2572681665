package hmx.suites.confirm;

import hmx.probes.guard.Guards;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.Statement;

/** Rewrites one test with raw types, as the search ran it, for when its generic ones do not fit. */
final class Erasure {
  private static final String LITERAL = "\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'|//.*";
  private static final Pattern INNERMOST_ARGUMENTS = Pattern.compile("(" + LITERAL + ")|<[^<>]*>");
  private static final Pattern ASSIGNMENT = Pattern.compile("\\s*(?:(\\S+) )?(\\S+) = ");
  private static final Pattern FIRST_CALL = Pattern.compile("\\.([\\w$]+)\\(");

  /** The methods whose raw result is only the bound of a type variable. */
  private final Set<String> vague;

  private final Map<String, String> variableTypes = new HashMap<>();

  Erasure(Set<String> vague) {
    this.vague = vague;
  }

  static Erasure of(TestCase test) {
    Set<String> vague = new HashSet<>();
    for (Statement statement : test) {
      Executable call = Guards.calleeOf(statement);
      Type result = call instanceof Method ? ((Method) call).getGenericReturnType() : null;
      if (result instanceof TypeVariable || result instanceof GenericArrayType) {
        vague.add(call.getName());
      }
    }
    return new Erasure(vague);
  }

  /** Takes the test's lines in order. */
  String apply(String line) {
    String raw = line;
    String before;
    do {
      before = raw;
      raw = INNERMOST_ARGUMENTS.matcher(raw).replaceAll("$1");
    } while (!raw.equals(before));
    Matcher assignment = ASSIGNMENT.matcher(raw);
    if (!assignment.lookingAt()) {
      return raw;
    } else if (assignment.group(1) != null) {
      variableTypes.put(assignment.group(2), assignment.group(1));
    }
    String type = variableTypes.get(assignment.group(2));
    String value = raw.substring(assignment.end());
    Matcher call = FIRST_CALL.matcher(value.replaceAll(LITERAL, ""));
    boolean needsCast =
        type != null
            && call.find()
            && vague.contains(call.group(1))
            && !value.startsWith("(" + type + ")");
    return needsCast ? assignment.group() + "(" + type + ") " + value : raw;
  }
}
