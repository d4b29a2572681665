package hmx.fixes.source;

import hmx.agent.Options;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Host;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.evosuite.assertion.Assertion;
import org.evosuite.testcase.TestCase;
import org.evosuite.testsuite.TestSuiteChromosome;

/**
 * A suite asserts the name of a class of HMX's, or of a generated one. With the {@code extended}
 * preset, the patch also removes text that depends on the machine.
 */
@Fix(id = "portable-text")
public final class PortableText {
  /** JDK 19 changed the digits of some reals from 1e7 and under 1e-6. */
  private static final String REAL = "\\d\\.\\d+E-?([7-9]|\\d\\d)";

  /** JDK 20 changed the space in the times of many locales. */
  private static final String TIME_OF_DAY = "\\d:\\d\\d[ \\u202f][AP]M";

  private static final String PROPERTIES =
      "user.dir user.home java.home java.io.tmpdir java.version java.runtime.version java.vendor"
          + " java.vm.name java.runtime.name os.name os.version os.arch";

  private static final Pattern LOCAL = ofThisMachine();

  private PortableText() {}

  public static boolean isPortable(String text) {
    return !ExceptionOrigins.namesPassingClass(text) && !LOCAL.matcher(text).find();
  }

  @At.Return(in = "TestSuiteGeneratorHelper#addAssertions")
  public static void dropOthers(TestSuiteChromosome suite) {
    boolean isStrict = Options.isExtended();
    for (TestCase test : suite.getTests()) {
      for (Assertion assertion : test.getAssertions()) {
        for (String text : textsOf(assertion.getValue())) {
          if (isStrict ? !isPortable(text) : ExceptionOrigins.namesPassingClass(text)) {
            test.removeAssertion(assertion);
          }
        }
      }
    }
  }

  private static List<String> textsOf(Object value) {
    List<String> texts = new ArrayList<>();
    for (Object each : value instanceof Object[] ? (Object[]) value : new Object[] {value}) {
      if (each instanceof String) {
        texts.add((String) each);
      }
    }
    return texts;
  }

  private static Pattern ofThisMachine() {
    StringJoiner any = new StringJoiner("|").add(REAL).add(TIME_OF_DAY);
    for (String key : PROPERTIES.split(" ")) {
      // Not by getProperty, or the host would note the key and write it into the suite.
      String value = Host.property(key);
      if (value != null && value.length() > File.separator.length() + 1) {
        any.add("(?<!\\w)" + Pattern.quote(value) + "(?!\\w)");
      }
    }
    return Pattern.compile(any.toString());
  }
}
