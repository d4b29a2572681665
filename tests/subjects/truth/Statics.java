package subjects.truth;
import java.util.*;
import java.util.concurrent.atomic.*;
public class Statics {
  private static int counter;
  private static final AtomicLong IDS = new AtomicLong(100);
  private static final Map<String,Integer> CACHE = new HashMap<>();
  private static Statics instance;
  private static class Holder { static final List<String> LOG = new ArrayList<>(); }
  public enum Registry { ONE; private int hits; public int hit() { return ++hits; } }
  private final long id = IDS.incrementAndGet();
  private final Map<String,Integer> lru = new LinkedHashMap<String,Integer>(4, .75f, true) {
    protected boolean removeEldestEntry(Map.Entry<String,Integer> e) { return size() > 3; } };
  public static Statics get() { if (instance == null) instance = new Statics(); return instance; }
  public long getId() { return id; }
  public static int next(int step) { if (step > 0 && step < 50) counter += step; return counter; }
  public static int intern(String k) { Integer v = CACHE.get(k); if (v == null) { v = CACHE.size() + 1; CACHE.put(k, v); } return v; }
  public static int log(String m) { if (m.startsWith("warn:")) Holder.LOG.add(m); return Holder.LOG.size(); }
  public List<String> getLog() { return Holder.LOG; }
  public int hit(int n) { return n > 7 ? Registry.ONE.hit() : 0; }
  public void put(String k, int v) { lru.put(k, v * 2); }
  public Integer look(String k) { return lru.get(k); }
  public Map<String,Integer> getLru() { return lru; }
  static class Lender { static final List<String> NAMES = new ArrayList<>(); }
  private static final List<String> BORROWED = Lender.NAMES;
  public static int borrow() { BORROWED.add("x"); return BORROWED.size(); }
  private int ticket;
  public int getNextTicket() { return ++ticket; }
}
