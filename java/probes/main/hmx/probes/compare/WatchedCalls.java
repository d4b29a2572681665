package hmx.probes.compare;

import static hmx.probes.compare.Kind.CONSTANT;
import static hmx.probes.compare.Kind.CONTAINS;
import static hmx.probes.compare.Kind.DELIMITED;
import static hmx.probes.compare.Kind.ENDS_WITH;
import static hmx.probes.compare.Kind.EQUAL;
import static hmx.probes.compare.Kind.FORMATTED;
import static hmx.probes.compare.Kind.KEY;
import static hmx.probes.compare.Kind.MATCHES;
import static hmx.probes.compare.Kind.PARSED;
import static hmx.probes.compare.Kind.SPLIT;
import static hmx.probes.compare.Kind.STARTS_WITH;
import static hmx.probes.compare.WatchedCall.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Type;

/** The calls that compare, search or parse. The first row that fits a call is its hook. */
final class WatchedCalls {
  private static final String ANY = "";
  private static final String STRING = "java/lang/String";
  private static final String TEXTS = STRING + " java/lang/StringBuilder java/lang/StringBuffer";
  private static final String CHARACTER = "java/lang/Character";
  private static final String WHOLES =
      "java/lang/Integer java/lang/Long java/lang/Short java/lang/Byte java/math/BigInteger";
  private static final String REALS = "java/lang/Double java/lang/Float java/math/BigDecimal";
  private static final String PATTERN = "java/util/regex/Pattern";
  private static final String TIME = "java/time/";

  /** In the class under test, the host has put calls of these in the place of many comparisons. */
  private static final String HOST = "org/evosuite/instrumentation/testability/";

  static final List<WatchedCall> ROWS =
      Arrays.asList(
          sides(EQUAL, ANY, "equals compareTo", 0, 1),
          sides(EQUAL, STRING, "equalsIgnoreCase compareToIgnoreCase contentEquals", 0, 1),
          sides(EQUAL, "java/", "compare compareUnsigned deepEquals isEqual max min", 0, 1),
          sides(EQUAL, TIME, "isAfter isBefore", 0, 1),
          sides(EQUAL, HOST, "StringEquals StringEqualsIgnoreCase", 0, 1),
          sides(EQUAL, HOST, "longSub floatSubG floatSubL doubleSubG doubleSubL", 0, 1),
          against(EQUAL, STRING + " " + HOST, "isEmpty StringIsEmpty", 0, ""),
          against(EQUAL, "java/lang/Boolean", "parseBoolean", 0, "true"),
          against(EQUAL, CHARACTER, "isDigit digit getNumericValue", 0, (int) '7'),
          against(EQUAL, CHARACTER, "isLetter isLetterOrDigit isLowerCase", 0, (int) 'k'),
          against(EQUAL, CHARACTER, "isJavaIdentifierStart isJavaIdentifierPart", 0, (int) 'k'),
          against(EQUAL, CHARACTER, "isUpperCase isAlphabetic", 0, (int) 'K'),
          against(EQUAL, CHARACTER, "isWhitespace isSpaceChar", 0, (int) ' '),
          against(EQUAL, CHARACTER, "isISOControl", 0, 1),
          against(EQUAL, CHARACTER, "isHighSurrogate isSurrogate charCount", 0, 0x1F600),
          sides(STARTS_WITH, STRING + " " + HOST, "startsWith StringStartsWith", 0, 1),
          sides(ENDS_WITH, STRING + " " + HOST, "endsWith StringEndsWith", 0, 1),
          sides(CONTAINS, TEXTS, "contains indexOf lastIndexOf replace", 0, 1),
          // With and without the flag for letter case, which moves the other string.
          sides(CONTAINS, STRING + " " + HOST, "regionMatches StringRegionMatches", 0, 2),
          sides(CONTAINS, STRING + " " + HOST, "regionMatches StringRegionMatches", 0, 3),
          sides(SPLIT, STRING, "split", 0, 1),
          sides(SPLIT, PATTERN, "split splitAsStream", 1, 0),
          sides(DELIMITED, "java/util/StringTokenizer", "<init>", 0, 1),
          against(DELIMITED, "java/util/StringTokenizer java/util/Scanner", "<init>", 0, " "),
          against(DELIMITED, "java/io/ java/util/Scanner", "readLine nextLine lines", NONE, "\n"),
          against(DELIMITED, STRING, "lines", 0, "\n"),
          against(DELIMITED, "java/util/Scanner", "next hasNext nextInt hasNextInt", NONE, " "),
          against(DELIMITED, "java/util/Properties", "load", NONE, "=\n"),
          sides(SPLIT, "java/util/Scanner", "useDelimiter", NONE, 1),
          sides(
              MATCHES, STRING + " " + HOST, "matches replaceAll replaceFirst StringMatches", 0, 1),
          sides(MATCHES, PATTERN + " " + HOST, "matcher matches StringMatchRegex", 1, 0),
          sides(MATCHES, "java/util/regex/Matcher", "reset", 1, 0),
          sides(KEY, "java/util/", "contains containsKey get getOrDefault getProperty", 1, 0),
          sides(KEY, "java/util/", "indexOf remove", 1, 0),
          sides(KEY, HOST, "collectionContains mapContainsKey", 1, 0),
          parser("integer", WHOLES, "parseInt parseLong parseShort parseByte valueOf decode", 0),
          parser("integer", WHOLES, "parseUnsignedInt parseUnsignedLong <init>", 0),
          parser("decimal", REALS, "parseDouble parseFloat valueOf <init>", 0),
          parser("decimal", "java/text/NumberFormat java/text/DecimalFormat", "parse", 1),
          parser("base64", "java/util/Base64$Decoder", "decode", 1),
          parser("hex", "java/util/HexFormat", "parseHex", 1),
          sides(FORMATTED, TIME + "format/ java/text/", "parse parseBest", 1, 0),
          sides(FORMATTED, TIME, "parse", 0, 1),
          parser("date", TIME + "LocalDate", "parse", 0),
          parser("date", "java/sql/Date", "valueOf", 0),
          parser("time", TIME + "LocalTime java/sql/Time", "parse valueOf", 0),
          parser("timestamp", "java/sql/Timestamp", "valueOf", 0),
          parser("date-time", TIME + "LocalDateTime", "parse", 0),
          parser("offset-date-time", TIME + "OffsetDateTime " + TIME + "ZonedDateTime", "parse", 0),
          parser("offset-time", TIME + "OffsetTime", "parse", 0),
          parser("instant", TIME + "Instant", "parse", 0),
          parser("year", TIME + "Year", "parse", 0),
          parser("year-month", TIME + "YearMonth", "parse", 0),
          parser("month-day", TIME + "MonthDay", "parse", 0),
          parser("duration", TIME + "Duration", "parse", 0),
          parser("period", TIME + "Period", "parse", 0),
          parser("offset", TIME + "ZoneOffset", "of", 0),
          parser("zone", TIME + "ZoneId java/util/TimeZone", "of getTimeZone", 0),
          parser("uri", "java/net/URI java/net/URL", "create <init>", 0),
          parser("host", "java/net/InetAddress", "getByName", 0),
          parser("path", "java/nio/file/Paths java/nio/file/Path", "get of", 0),
          parser("uuid", "java/util/UUID", "fromString", 0),
          parser("charset", "java/nio/charset/Charset", "forName isSupported", 0),
          parser("language", "java/util/Locale", "forLanguageTag", 0),
          parser("currency", "java/util/Currency", "getInstance", 0),
          parser("class", "java/lang/Class", "forName", 0),
          parser("digest", "java/security/MessageDigest", "getInstance", 0),
          sides(CONSTANT, "java/lang/Enum", "valueOf", 1, 0),
          // The JDK's own enums, whose calls of Enum.valueOf no hook can see.
          against(CONSTANT, TIME + " java/util/ java/math/RoundingMode", "valueOf", 0, null));

  private static final Map<String, List<WatchedCall>> BY_NAME = new HashMap<>();

  static {
    for (WatchedCall row : ROWS) {
      row.names.forEach(name -> BY_NAME.computeIfAbsent(name, key -> new ArrayList<>()).add(row));
    }
  }

  private WatchedCalls() {}

  /** Null if the call has none. */
  static WatchedCall find(String owner, String name, List<Type> operands) {
    for (WatchedCall row : BY_NAME.getOrDefault(name, Collections.emptyList())) {
      boolean isOffset =
          row.kind == CONTAINS
              && row.other > 1
              && row.other < operands.size()
              && operands.get(row.other).getSort() != Type.OBJECT;
      boolean isIndex =
          row.kind == KEY && operands.size() > 1 && operands.get(1).getSort() != Type.OBJECT;
      if (!isOffset && !isIndex && row.fits(owner, operands)) {
        return row;
      }
    }
    return null;
  }

  private static WatchedCall sides(Kind kind, String owners, String names, int subject, int other) {
    return new WatchedCall(kind, owners, names, subject, other, null);
  }

  private static WatchedCall against(
      Kind kind, String owners, String names, int subject, Object other) {
    return new WatchedCall(kind, owners, names, subject, NONE, other);
  }

  private static WatchedCall parser(String format, String owners, String names, int subject) {
    return against(PARSED, owners, names, subject, format);
  }
}
