package hmx.subject;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;

/** A class under test that takes every kind of data that HMX crosses. */
public class Ledger {
  public int limit;
  private String name;

  /** Constants with bodies have classes of their own. */
  public enum Unit {
    HOURS {},
    DAYS {}
  }

  public Ledger(String name, long opening) {
    this.name = name;
    limit = (int) opening;
  }

  public static int sign(int amount) {
    if (amount > 1000) {
      return 1;
    }
    return 0;
  }

  public static int spin(int turns) {
    int sum = 0;
    for (int turn = 0; turn < Math.min(turns, 1000); turn++) {
      sum += turn;
    }
    return sum;
  }

  public void rename(String newName) {
    name = newName;
  }

  public boolean isNamed(char initial, boolean strict) {
    return name.charAt(0) == initial && (!strict || name.endsWith("ledger"));
  }

  public Ledger merge(Ledger other, byte small, short medium) {
    return new Ledger(name, (long) other.limit + small + medium);
  }

  public double rate(double base, float bonus) {
    return Double.isNaN(base) ? bonus : base * limit;
  }

  public int[] sum(int[] amounts, double[][] table) {
    return new int[] {amounts.length > 2 && amounts[2] == 77 ? table.length : 0};
  }

  public int count(List<String> names, Integer[] boxed) {
    return names.size() > 1 ? boxed.length : 0;
  }

  public boolean holds(Map<String, Integer> entries) {
    return entries.containsKey(name);
  }

  public static boolean reads(StringReader text, ByteArrayInputStream bytes) throws IOException {
    return text.read() == 'a' && bytes.read() == 200;
  }

  public static int spells(char[] chars) {
    return new String(chars).equals("more than random elements would spell") ? 1 : 0;
  }

  public static boolean fits(Set<? extends Number> sizes, Properties options, Unit[][] units) {
    return sizes.contains(2.5) && options.containsKey("unit") && units[1][0] == Unit.DAYS;
  }

  public static ArrayList<String> names() {
    return new ArrayList<>();
  }

  public static HashMap<String, Integer> entries() {
    return new HashMap<>();
  }

  public boolean outranks(Ledger other, Polls.Source source) {
    return limit > other.limit && source.parent().names().size() > 1;
  }
}
