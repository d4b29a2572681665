package hmx.suites.write;

import java.util.Set;
import java.util.TreeSet;

/** How one test is to be written, as far as earlier drafts have taught. */
public final class Manner {
  /** Each keeps more of the host's source than the one before. */
  public enum Caution {
    NONE,
    /** The casts, the type arguments and the untyped stubs. */
    TYPES,
    /** Every statement too. */
    STATEMENTS
  }

  public Caution caution = Caution.NONE;

  /** The class of its exception in the search, or null. */
  public Class<?> thrown;

  /** Whether a call that the host does not know of has a checked exception. */
  public boolean throwsChecked;

  /** Whether it fails in another locale, so that its plain suite must choose one. */
  public boolean needsLocale;

  /** The files that the test touches, by names that are absolute or from the working folder. */
  public final Set<String> files = new TreeSet<>();

  /** Returns whether that is more than it had. */
  public boolean raiseTo(Caution least) {
    boolean isMore = least.compareTo(caution) > 0;
    caution = isMore ? least : caution;
    return isMore;
  }
}
