package shop;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class Invoice {
  private static final Pattern NUMBER = Pattern.compile("([A-Z]{3})-(\\d{4})/(\\d+)");

  public static String desk(String number) {
    Matcher m = NUMBER.matcher(number);
    if (m.matches() && m.group(1).equals("ZRH") && Integer.parseInt(m.group(2)) == 2031) {
      return "Zurich";
    }
    return "other";
  }
}
