package subjects.probes;

import java.util.Random;
import org.evosuite.instrumentation.RegexDistance;

/** Prints the host's examples of seeded patterns, and the distances of seeded texts to them. */
public final class RegexProbe {
  private static final Random RANDOM = new Random(1);
  private static final String[] ATOMS = {"a", "b", "c", "-", ".", "[a-c]", "\\d", "[^b]", "\\b"};
  private static final String[] REPEATS = {"", "", "", "*", "+", "?", "{2}", "{1,3}"};

  public static void main(String[] args) {
    describe("");
    describe("(");
    describe("[^\u0000-\uffff]");
    for (int i = 0; i < 400; i++) {
      describe(pattern(2));
    }
  }

  private static void describe(String regex) {
    StringBuilder line = new StringBuilder(regex + " ");
    try {
      for (int i = 0; i < 8; i++) {
        line.append(RegexDistance.getDistance(text(i), regex)).append(' ');
      }
      line.append(RegexDistance.getRegexInstance(regex)).append(' ');
      line.append(RegexDistance.getNonMatchingRegexInstance(regex));
    } catch (RuntimeException e) {
      line.append("refused ").append(e.getClass());
    }
    System.out.println(line.toString().replaceAll("[^ -~]", "?"));
  }

  private static String pattern(int depth) {
    StringBuilder regex = new StringBuilder();
    for (int parts = 1 + RANDOM.nextInt(3); parts > 0; parts--) {
      if (depth > 0 && RANDOM.nextInt(4) == 0) {
        regex.append('(').append(pattern(depth - 1)).append('|').append(pattern(0)).append(')');
      } else {
        regex.append(ATOMS[RANDOM.nextInt(ATOMS.length)]);
      }
      regex.append(REPEATS[RANDOM.nextInt(REPEATS.length)]);
    }
    return regex.toString();
  }

  private static String text(int length) {
    StringBuilder text = new StringBuilder();
    RANDOM.ints(length, 0, 7).forEach(each -> text.append("abc-07z".charAt(each)));
    return text.toString();
  }
}
