package subjects.truth;

import java.nio.file.Paths;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** One steady value, beside one for each thing that machines differ in. None shows as text. */
public class Moods {
  private final int salt = Set.of(1, 2).iterator().next();
  private final int hash =
      new HashSet<>(List.of(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)).iterator().next().getValue();
  private final int folder = Paths.get("").toAbsolutePath().toString().hashCode();
  private final int charset = "\u00e9".getBytes().length;
  private final int version = System.getProperty("java.version").hashCode();
  private final int major = Integer.getInteger("java.specification.version", 8);
  private final int locale =
      LocalTime.NOON.format(DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)).hashCode();
  private final int names =
      new java.text.DateFormatSymbols(java.util.Locale.GERMANY).getShortWeekdays()[1].length();
  private final int zone = new java.util.SimpleTimeZone(3000, "odd").getDisplayName().length();
  private final long chance = ThreadLocalRandom.current().nextLong();
  private final int address = new StringBuilder().append(new java.io.StringReader("")).length();
  private final String secret = System.getenv("SUBJECT_SECRET");
  private final int release = Runtime.version().feature();
  private final int cores = java.util.concurrent.ForkJoinPool.getCommonPoolParallelism();
  private final int zones = java.time.ZoneId.getAvailableZoneIds().size();
  private final int locales = java.util.Locale.getAvailableLocales().length;
  private final boolean hasFirstThread = hasFirstThread();
  private final int date;

  public Moods() throws ReflectiveOperationException {
    date = ((LocalDate) LocalDate.class.getMethod("now").invoke(null)).getYear();
  }

  private static boolean hasFirstThread() {
    ThreadGroup group = Thread.currentThread().getThreadGroup();
    while (!group.getName().equals("main")) {
      group = group.getParent();
    }
    Thread[] threads = new Thread[256];
    return java.util.Arrays.stream(threads, 0, group.enumerate(threads)).anyMatch(each -> each.getId() == 1);
  }

  public String getName() {
    return "steady";
  }

  public int getBySalt() {
    return salt;
  }

  public int getByHash() {
    return hash;
  }

  public int getByFolder() {
    return folder;
  }

  public int getByCharset() {
    return charset;
  }

  public int getByVersion() {
    return version;
  }

  public int getByMajor() {
    return major;
  }

  public int getByLocale() {
    return locale;
  }

  public int getByNames() {
    return names;
  }

  public int getByZone() {
    return zone;
  }

  public long getByChance() {
    return chance;
  }

  public int getByAddress() {
    return address;
  }

  public String getByVariable() {
    return secret;
  }

  public int getByRelease() {
    return release;
  }

  public int getByCores() {
    return cores;
  }

  public int getByZones() {
    return zones;
  }

  public int getByLocales() {
    return locales;
  }

  public String getByMessage() {
    try {
      return "short".substring(9);
    } catch (IndexOutOfBoundsException e) {
      return e.getMessage();
    }
  }

  public boolean getByThreads() {
    return hasFirstThread;
  }

  public int getByDate() {
    return date;
  }
}
