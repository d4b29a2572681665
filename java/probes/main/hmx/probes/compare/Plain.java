package hmx.probes.compare;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Date;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads an object as a number or a string. It asks only objects whose class is the JDK's own, so it
 * never runs an {@code equals} or a {@code toString} of the user's.
 */
final class Plain {
  /** Longer text is not recorded. A pattern is often longer than what it matches. */
  static final int LONGEST_TEXT = 2048;

  private static final ZonedDateTime SAMPLE_TIME =
      ZonedDateTime.of(2014, 11, 23, 10, 47, 35, 0, ZoneId.of("UTC"));

  private Plain() {}

  static boolean isOfTheJdk(Object object) {
    return object != null && object.getClass().getName().startsWith("java.");
  }

  /** An Integer, Long, Double or String; or null for anything that is none of those at heart. */
  static Object of(Object object) {
    if (object instanceof Enum) {
      return ((Enum<?>) object).name();
    } else if (object instanceof char[]) {
      return ((char[]) object).length > LONGEST_TEXT ? null : new String((char[]) object);
    } else if (object instanceof byte[]) {
      byte[] bytes = (byte[]) object;
      return bytes.length > LONGEST_TEXT ? null : new String(bytes, StandardCharsets.ISO_8859_1);
    } else if (!isOfTheJdk(object)) {
      return null;
    } else if (object instanceof String
        || object instanceof StringBuilder
        || object instanceof StringBuffer) {
      return ((CharSequence) object).length() > LONGEST_TEXT ? null : object.toString();
    } else if (object instanceof Character) {
      return (int) (Character) object;
    } else if (object instanceof Number) {
      return number((Number) object);
    }
    boolean isParsed =
        object instanceof TemporalAccessor
            || object instanceof TemporalAmount
            || object instanceof UUID
            || object instanceof URI;
    return isParsed ? of(object.toString()) : null;
  }

  /** A part to search for, or a pattern's source. */
  static Object textOf(Object object) {
    if (object instanceof Integer) {
      int code = (Integer) object;
      return Character.isValidCodePoint(code) ? new String(Character.toChars(code)) : null;
    }
    Object pattern = object instanceof Matcher ? ((Matcher) object).pattern() : object;
    return pattern instanceof Pattern ? of(source((Pattern) pattern)) : of(object);
  }

  /** A date as a formatter writes it, and so reads it. */
  static Object sampleOf(Object formatter) {
    try {
      if (formatter instanceof DateTimeFormatter) {
        return ((DateTimeFormatter) formatter).format(SAMPLE_TIME);
      } else if (formatter instanceof SimpleDateFormat
          && (isOfTheJdk(formatter)
              || formatter.getClass().getName().startsWith("org.evosuite.runtime.mock."))) {
        String pattern = ((SimpleDateFormat) formatter).toPattern();
        return new SimpleDateFormat(pattern, Locale.US).format(Date.from(SAMPLE_TIME.toInstant()));
      }
      return null;
    } catch (DateTimeException | IllegalArgumentException e) {
      return null;
    }
  }

  private static Object number(Number number) {
    if (number instanceof Integer || number instanceof Short || number instanceof Byte) {
      return number.intValue();
    } else if (number instanceof BigInteger) {
      return ((BigInteger) number).bitLength() < Long.SIZE ? number.longValue() : null;
    } else if (number instanceof BigDecimal) {
      // Converting one with a million digits takes seconds.
      BigDecimal decimal = (BigDecimal) number;
      boolean isShort =
          decimal.unscaledValue().bitLength() < 256 && Math.abs(decimal.scale()) < 256;
      return isShort ? number.doubleValue() : null;
    }
    return number instanceof Long ? number : (Object) number.doubleValue();
  }

  private static String source(Pattern pattern) {
    if ((pattern.flags() & Pattern.LITERAL) != 0) {
      return Pattern.quote(pattern.pattern());
    }
    return ((pattern.flags() & Pattern.COMMENTS) != 0 ? "(?x)" : "") + pattern.pattern();
  }
}
