package subjects.truth;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.regex.Pattern;

/** Each comparison that EvoSuite replaces in the search, and each way to use a result. */
public class Verdicts {
  private static boolean stored;

  public static boolean equal(String a, Object b) { return a.equals(b); }
  public static int jumped(String a, String b) { return a.equalsIgnoreCase(b) ? 1 : 2; }
  public static boolean starts(String a, String b, int at) { return a.startsWith(b, at); }
  public static boolean ends(String a, String b) { return !a.endsWith(b); }
  public static boolean region(String a, boolean anyCase, int i, String b, int j, int n) { return a.regionMatches(anyCase, i, b, j, n); }
  public static boolean exactRegion(String a, int i, String b, int j, int n) { return a.regionMatches(i, b, j, n); }
  public static boolean matches(String a, String b) { return a.matches(b) | Pattern.matches(b, a); }

  public static int inField(String a, String b) { stored = a.equals(b); return stored ? 1 : 2; }
  public static String inArray(String a) { boolean[] all = {a.isEmpty()}; return "" + all[0]; }
  public static Boolean boxed(String a, String b) { return a.startsWith(b); }
  public static boolean compared(String a, String b) { return a.isEmpty() == b.isEmpty(); }
  public static boolean merged(String a, String b, boolean c) { return c ? a.equals(b) : b == null; }
  public static int inLocal(String a, String b) { boolean same = a.equals(b); return same ? 1 : 2; }
  public static int inSharedSlot(String a, int n) {
    if (n > 1) { boolean empty = a.isEmpty(); return empty ? 1 : 2; }
    int copy = n;
    return copy == 0 ? 3 : 4;
  }

  public static boolean contains(Collection<?> all, Object a) { return all.contains(a); }
  public static boolean containsAll(Collection<?> all, Collection<?> some) { return all.containsAll(some); }
  public static boolean empty(Collection<?> all, Map<?, ?> map) { return all.isEmpty() ^ map.isEmpty(); }
  public static boolean hasKey(Map<?, ?> map, Object a) { return map.containsKey(a); }
  public static boolean hasValue(Map<?, ?> map, Object a) { return map.containsValue(a); }
  public static boolean overridden(String a) { return new Lenient().contains(a); }

  public static int longs(long a, long b) { return a < b ? -1 : a == b ? 0 : 1; }
  public static int doubles(double a, double b) { return a < b ? -1 : a == b ? 0 : a > b ? 1 : 2; }
  public static int floats(float a, float b) { return a < b ? -1 : a == b ? 0 : a > b ? 1 : 2; }

  static class Lenient extends ArrayList<String> {
    @Override public boolean contains(Object a) { return "a".equals(a) || super.contains(a); }
  }
}
