package subjects.truth;
import java.text.*;
import java.time.*;
import java.time.format.*;
import java.util.*;
public class Zones {
  private static final DateTimeFormatter F = DateTimeFormatter.ofPattern("EEE d MMM yyyy HH:mm").withZone(ZoneId.systemDefault());
  private final List<String> out = new ArrayList<>();
  public static String stamp(int s) { return F.format(Instant.ofEpochSecond(s + 60L)); }
  public static String old(int s) { return new SimpleDateFormat("EEE yyyy-MM-dd HH:mm z").format(new Date(s * 1000L)); }
  public static int hour(int s) { return Instant.ofEpochSecond(s + 1L).atZone(ZoneId.systemDefault()).getHour(); }
  public static String money(int c) { return String.format("%,.2f", c / 100.0); }
  public static String cash(int c) { return NumberFormat.getCurrencyInstance().format(c + 1); }
  public static String up(String s) { return ("title " + s).toUpperCase(); }
  public static int bytes(String s) { return ("\u00e9" + s).getBytes().length; }
  public void add(int m) { out.add(LocalTime.NOON.plusMinutes(m + 1).format(DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT))); }
  public List<String> getOut() { return out; }
  public static LocalDate due(int d) { return LocalDate.now().plusDays(d % 400); }
  public static Year year(int d) { return Year.now().plusYears(d % 9); }
}
