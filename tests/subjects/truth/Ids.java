package subjects.truth;
import java.util.concurrent.atomic.AtomicLong;
public class Ids {
  private static final AtomicLong IDS = new AtomicLong(100);
  private final long id = IDS.incrementAndGet();
  public long getId() { return id; }
  public int twice(int n) { return n > 7 ? n * 2 : n - 1; }
  public String label(String s) { return s.startsWith("x-") ? s.substring(2) : s + "!"; }
}
