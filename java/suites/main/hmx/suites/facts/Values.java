package hmx.suites.facts;

import hmx.fixes.source.PortableText;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.evosuite.Properties;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.utils.NumberFormatter;

/** The values that a test can spell out, and when an assertion takes two for equal. */
public final class Values {
  /** A text is there to be read. */
  static final int LONGEST_TEXT = 200;

  private static final double HOSTS_MARGIN = 0.01;
  private static final Pattern IDENTITY =
      Pattern.compile("@\\p{XDigit}|hashcode|mockito|\\$\\$Lambda", Pattern.CASE_INSENSITIVE);
  private static final List<Class<?>> PARSED =
      Arrays.asList(
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          Instant.class,
          OffsetDateTime.class,
          OffsetTime.class,
          ZonedDateTime.class,
          YearMonth.class,
          MonthDay.class,
          Duration.class,
          Period.class);

  private Values() {}

  /** Whether one of the host's assertions can state a value of this type in full. */
  public static boolean isPlain(Class<?> type) {
    return (type.isPrimitive() && type != void.class)
        || type == String.class
        || type == Boolean.class
        || type == Character.class
        || (type.getSuperclass() == Number.class && type.getName().startsWith("java.lang."))
        || (type.isEnum() && Modifier.isPublic(type.getModifiers()));
  }

  /** Whether it is an object that is made of its text. */
  static boolean isParsed(Class<?> type) {
    return type == BigDecimal.class || type == BigInteger.class || PARSED.contains(type);
  }

  /** Whether the text is the same in any JVM. */
  public static boolean isSteady(String text, int longest) {
    return text.length() <= longest
        && !IDENTITY.matcher(text).find()
        && PortableText.isPortable(text);
  }

  /** Null if a test cannot spell it out, or may not rely on it. */
  static Snippet literal(Object value) {
    Class<?> type = value.getClass();
    if (value instanceof Enum) {
      Class<?> owner = ((Enum<?>) value).getDeclaringClass();
      return TestUsageChecker.canUse(owner)
          ? Snippet.of(owner, ".", ((Enum<?>) value).name())
          : null;
    } else if (isPlain(type)) {
      boolean isFit = type != String.class || isSteady((String) value, LONGEST_TEXT);
      return isFit ? Snippet.of(NumberFormatter.getNumberString(value)) : null;
    } else if (!isParsed(type) || isHuge(value)) {
      return null;
    }
    return value instanceof Number
        ? Snippet.of("new ", type, "(\"", value, "\")")
        : Snippet.of(type, ".parse(\"", value, "\")");
  }

  /** What a fault is apt to leave as it is. */
  static boolean isBlank(Object value) {
    return value == null
        || value.equals(false)
        || value.equals("")
        || value.equals('\0')
        || (value instanceof Number
            && isPlain(value.getClass())
            && ((Number) value).doubleValue() == 0);
  }

  /** Reals may be a {@link #margin} apart. */
  public static boolean areEqual(Object expected, Object actual) {
    boolean areReals =
        isReal(expected) && actual != null && actual.getClass() == expected.getClass();
    return expected.equals(actual)
        || (areReals
            && Math.abs(((Number) expected).doubleValue() - ((Number) actual).doubleValue())
                <= margin((Number) expected).doubleValue());
  }

  static boolean isReal(Object value) {
    return value instanceof Double || value instanceof Float;
  }

  /** The user's, or else some digits of the value: the host's 0.01 hides all of a small result. */
  static Number margin(Number real) {
    boolean isFloat = real instanceof Float;
    if (isFloat
        ? Properties.FLOAT_PRECISION != (float) HOSTS_MARGIN
        : Properties.DOUBLE_PRECISION != HOSTS_MARGIN) {
      return isFloat ? (Number) Properties.FLOAT_PRECISION : (Number) Properties.DOUBLE_PRECISION;
    }
    double lastDigit = Math.floor(Math.log10(Math.abs(real.doubleValue()))) - (isFloat ? 4 : 6);
    // A tiny value may be what rounding left of zero, unless it is a round one.
    int finest = isRound(real) ? Integer.MIN_VALUE : isFloat ? -5 : -9;
    String margin =
        "1e" + Math.max(finest, Math.min(-2, Double.isNaN(lastDigit) ? -2 : (int) lastDigit));
    return isFloat ? (Number) Float.valueOf(margin) : (Number) Double.valueOf(margin);
  }

  private static boolean isRound(Number real) {
    return real.toString().matches("-?[1-9]\\.\\dE-\\d+");
  }

  private static boolean isHuge(Object value) {
    Object whole = value instanceof BigDecimal ? ((BigDecimal) value).unscaledValue() : value;
    return whole instanceof BigInteger && ((BigInteger) whole).bitLength() > LONGEST_TEXT;
  }
}
