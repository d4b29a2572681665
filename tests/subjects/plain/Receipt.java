package subjects.plain;

import java.text.DecimalFormat;

public class Receipt {
  private Receipt() {}

  public static String line(int count) {
    return String.format("%d of them", count > 0 ? 12 : 0);
  }

  /** A build may have loaded the class before a suite could choose its locale. */
  public static String total() {
    return Formats.CENTS.format(2.5);
  }

  public static boolean seesFolders() {
    return ClassLoader.getSystemResource("") != null;
  }

  private static class Formats {
    static final DecimalFormat CENTS = new DecimalFormat("0.00");
  }
}
