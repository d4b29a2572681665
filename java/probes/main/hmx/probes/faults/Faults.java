package hmx.probes.faults;

import hmx.shim.Search;
import java.math.BigDecimal;
import java.time.Duration;

/**
 * What the class under test calls at each fault. Unwatched and with none active, each returns at
 * once.
 */
public final class Faults {
  static volatile int active = Mutants.NONE;
  private static volatile Faults current;

  private final Thread thread = Thread.currentThread();
  private final Sites sites = Search.part(Sites.class, Sites::new);
  private final Witness witness;

  /** Is told which faults would have changed the state of a run. */
  public interface Witness {
    boolean wants(int mutant);

    void noteInfection(int mutant);
  }

  private Faults(Witness witness) {
    this.witness = witness;
  }

  /** Of the current thread, or for null no longer. */
  public static void watch(Witness witness) {
    current = witness == null ? null : new Faults(witness);
  }

  /** Whether {@link #intercepts} is to be given the call's operands. */
  public static boolean attends(int site) {
    Faults now = ofThisThread();
    return now != null && now.sites.at(site).attends(active, now.witness, now);
  }

  /** Whether {@link #call} is to stand in for the call. */
  public static boolean intercepts(Object[] operands, int site) {
    Faults now = ofThisThread();
    return now != null && now.sites.at(site).intercepts(operands, active, now.witness);
  }

  public static Object call(Object[] operands, int site) throws Throwable {
    return Search.part(Sites.class).at(site).call(operands, active, Faults::strikes);
  }

  /** Filters a condition, which the mutant takes for false and the next fault for true. */
  public static int guard(int condition, int mutant) {
    int wrong = condition == 0 ? Mutants.after(mutant) : mutant;
    return strikes(wrong) ? (condition == 0 ? 1 : 0) : condition;
  }

  /** Filters what is compared with null, in the same way. */
  public static Object guard(Object value, int mutant) {
    int wrong = value == null ? Mutants.after(mutant) : mutant;
    return strikes(wrong) ? (value == null ? "" : null) : value;
  }

  /** Filters one of two arguments that the mutant swaps. */
  public static int swap(int own, int other, int mutant) {
    return own != other && strikes(mutant) ? other : own;
  }

  public static long swap(long own, long other, int mutant) {
    return own != other && strikes(mutant) ? other : own;
  }

  public static Object swap(Object own, Object other, int mutant) {
    return own != other && strikes(mutant) ? other : own;
  }

  /** As if it had been computed as an int. */
  public static long narrow(long value, int mutant) {
    return value != (int) value && strikes(mutant) ? (int) value : value;
  }

  /** As if whole numbers had been divided. */
  public static double narrow(double value, int mutant) {
    return value != (long) value && strikes(mutant) ? (long) value : value;
  }

  /** Filters a constant. The host's own mutant of "0.95" is "", which any test kills. */
  public static Object constant(Object value, int mutant) {
    boolean hasNeighbour =
        value instanceof String
            || value instanceof BigDecimal
            || value instanceof Duration
            || value instanceof Enum;
    return hasNeighbour && strikes(mutant) ? neighbour(value) : value;
  }

  private static Object neighbour(Object value) {
    if (value instanceof String) {
      return neighbour(new BigDecimal((String) value)).toString();
    } else if (value instanceof BigDecimal) {
      return ((BigDecimal) value).add(((BigDecimal) value).ulp());
    } else if (value instanceof Duration) {
      return ((Duration) value).multipliedBy(2);
    }
    Object[] all = ((Enum<?>) value).getDeclaringClass().getEnumConstants();
    return all[(((Enum<?>) value).ordinal() + 1) % all.length];
  }

  /** The mutant would change the state here. Returns whether it is active. */
  private static boolean strikes(int mutant) {
    Faults now = ofThisThread();
    if (now != null) {
      now.witness.noteInfection(mutant);
    }
    return now != null && mutant == active;
  }

  private static Faults ofThisThread() {
    Faults now = current;
    return now != null && now.thread == Thread.currentThread() ? now : null;
  }
}
