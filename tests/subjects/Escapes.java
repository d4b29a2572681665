package subjects;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text that EvoSuite alone treats in one way in the search, and in another in the suite. */
public class Escapes {
  public static String path(String text) {
    return "C:\\temp\\new".equals(text) ? "open path" : "";
  }

  public static String group() {
    Matcher matcher = Pattern.compile("(\\w+)=\\d").matcher("key=1");
    if (matcher.matches() && matcher.group(1).length() == 3) {
      return "open group";
    }
    return "";
  }
}
