package subjects.java11;

import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of condition in {@link Gates}, in other shapes. Each has one answer with "open". */
public class Locks {
  private static final Pattern VERSION = Pattern.compile("v(?<major>\\d+)\\.(\\d+)(?:-(\\w+))?");

  public static String query(String text) {
    Map<String, String> values = new HashMap<>();
    for (String pair : text.split("&")) {
      int equals = pair.indexOf('=');
      if (equals > 0) {
        values.put(pair.substring(0, equals), pair.substring(equals + 1));
      }
    }
    return "desc".equals(values.get("sort")) && values.containsKey("page") ? "open query" : "";
  }

  public static String tokens(String line) {
    StringTokenizer words = new StringTokenizer(line, "|");
    return words.countTokens() == 3
            && words.nextToken().equals("MSH")
            && Double.parseDouble(words.nextToken()) < -273.15
            && words.nextToken().contains("^~")
        ? "open tokens"
        : "";
  }

  public static String version(String tag) {
    Matcher parts = VERSION.matcher(tag);
    return parts.find() && Integer.parseInt(parts.group("major")) == 314 && "rc".equals(parts.group(3))
        ? "open version"
        : "";
  }

  public static String shift(String day, String start) {
    LocalTime time = LocalTime.parse(start);
    return DayOfWeek.valueOf(day.toUpperCase(Locale.ROOT)) == DayOfWeek.FRIDAY
            && time.getHour() == 22
            && time.getMinute() == 45
        ? "open shift"
        : "";
  }

  public static String lease(String text) {
    return Duration.parse(text).getSeconds() == 5400 ? "open lease" : "";
  }

  public static String id(String text) {
    return UUID.fromString(text).version() == 4 && text.startsWith("cafe") ? "open id" : "";
  }

  public static String login(String header) {
    if (!header.startsWith("Basic ")) {
      return "";
    }
    String plain =
        new String(Base64.getDecoder().decode(header.substring(6)), StandardCharsets.UTF_8);
    return plain.startsWith("admin:") ? "open login" : "";
  }

  public static String pool(Properties settings) {
    return Boolean.parseBoolean(settings.getProperty("pool.enabled"))
            && Long.parseLong(settings.getProperty("pool.size", "1")) == 4096
        ? "open pool"
        : "";
  }

  public static String roles(Set<String> roles) {
    return roles.contains("auditor") && roles.contains("owner") && roles.size() == 4
        ? "open roles"
        : "";
  }

  public static String frame(byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    return buffer.getShort() == 0x4B50 && buffer.getInt() == 20_261_223 && buffer.get() == -1
        ? "open frame"
        : "";
  }

  public static String prolog(Reader source) throws IOException {
    for (char wanted : "<?xml ".toCharArray()) {
      if (source.read() != wanted) {
        return "";
      }
    }
    return "open prolog";
  }

  public static String price(double net, float rate) {
    return rate > 7.5f && Math.abs(net * 1.19 + rate - 1234.5) < 0.01 ? "open price" : "";
  }

  public static String cells(int[][] grid) {
    return grid.length == 3 && grid[1].length == 2 && grid[1][1] == grid[0][0] + 8128
        ? "open cells"
        : "";
  }

  public static String basket(List<Item> items) {
    return items.size() == 2 && items.get(0).code.equals("SKU-77") && items.get(1).count > 9000
        ? "open basket"
        : "";
  }

  public static String dialogue(Mailer mailer) {
    return mailer.sent && mailer.recipients.size() == 2 ? "open dialogue" : "";
  }

  public static final class Item {
    private final String code;
    private final int count;

    public Item(String code, int count) {
      this.code = code;
      this.count = count;
    }
  }

  public static final class Mailer {
    private final List<String> recipients = new ArrayList<>();
    private boolean greeted;
    private boolean sent;

    public int take(String line) {
      if (line.startsWith("HELO ")) {
        greeted = true;
      } else if (greeted && line.startsWith("RCPT TO:")) {
        recipients.add(line.substring(8));
      } else if (!recipients.isEmpty() && line.equals("DATA")) {
        sent = true;
      } else {
        return 500;
      }
      return 250;
    }
  }
}
