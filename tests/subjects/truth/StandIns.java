package subjects.truth;

import java.io.*;
import java.util.*;

/** In plain Java each method returns "right". */
public class StandIns {
  public static String headers() {
    Map<String, String> map = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    map.put("Host", "a");
    return map.containsKey("host") ? "right" : "wrong";
  }

  public static String offset() {
    return "ab".startsWith("x", 5) ? "wrong" : "right";
  }

  public static String dice() {
    try {
      new Random().nextInt(0);
      return "wrong";
    } catch (IllegalArgumentException e) {
      return "right";
    }
  }

  public static String appended() throws IOException {
    try (Writer out = new FileWriter("a.txt")) {
      out.append("abc").append(',').append("def");
    }
    try (BufferedReader in = new BufferedReader(new FileReader("a.txt"))) {
      return "abc,def".equals(in.readLine()) ? "right" : "wrong";
    }
  }

  public static String scanned() throws IOException {
    try (Writer out = new FileWriter("b.txt")) {
      out.write("hello");
    }
    try (Scanner in = new Scanner(new FileReader("b.txt"))) {
      return in.hasNext() ? "right" : "wrong";
    }
  }
}
