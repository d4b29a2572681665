package subjects.plain;

public class Lasting {
  private static int rate = 7;

  private Lasting() {}

  public static int stop() {
    rate = 0;
    return 41;
  }

  public static int fee(int amount) {
    return amount > 100 ? rate * 3 : rate;
  }

  public static String era() {
    return System.currentTimeMillis() < 3_000_000_000_000L ? "early" : "late";
  }

  public static String luck() {
    return Math.random() < 0.97 ? "usual" : "rare";
  }
}
