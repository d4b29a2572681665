package hmx.probes.compare;

import hmx.shim.bridge.RequestWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The comparisons of one trial, in constant space: the first few for each site and outcome, and the
 * very last, where a parser gave up. Objects are looked into only if the trial is reported.
 */
public final class Comparisons {
  public static final int TURNS = 2 * Paths.SIZE;
  static final int MOST_FIRST = 256;
  static final int MOST_LAST = 48;

  /**
   * Repeats may take this much of the room, so that a site which is reached late still has some.
   */
  private static final int ROOM_FOR_REPEATS = 128;

  private static final int MOST_REPEATS = 3;
  private static final int MOST_UNDECIDED = 32;
  private static final int NO_DECISION = -1;

  /** One comparison. They are reused, since a trial may make millions. */
  static final class Entry {
    long number;
    int site;
    int decision;
    Kind kind;
    long left;
    long right;
    Object subject;
    Object other;
  }

  private final Entry[] entries = new Entry[MOST_FIRST + MOST_LAST];
  private final Entry[] undecided = new Entry[MOST_UNDECIDED];
  private final Paths paths = new Paths();
  private final Sides sides = new Sides();
  private int first;
  private long last;
  private int undecidedCount;
  private boolean verdictIsNext;

  public Comparisons() {
    Arrays.setAll(entries, i -> new Entry());
  }

  /** Forgets the trial, and lets go of its objects. */
  public void clear() {
    for (Entry entry : kept()) {
      entry.subject = null;
      entry.other = null;
    }
    first = 0;
    last = 0;
    paths.clear();
    endCall();
  }

  /** The class under test has made a decision, which the comparisons since the last led up to. */
  public void decided(int decision) {
    while (undecidedCount > 0) {
      undecided[--undecidedCount].decision = decision;
    }
  }

  void enterTarget() {
    paths.isInTarget = true;
  }

  public void endCall() {
    paths.isInTarget = false;
    undecidedCount = 0;
    verdictIsNext = false;
  }

  public void writePath(RequestWriter out) {
    paths.write(out);
  }

  public void forEachTurn(IntConsumer action) {
    paths.forEachTurn(action);
  }

  public int hashOfPath() {
    return paths.hash();
  }

  public void write(RequestWriter out) {
    List<Entry> ordered = kept();
    ordered.sort(Comparator.comparingLong(entry -> entry.number));
    sides.write(ordered, out);
  }

  public void pass(int site, int outcome) {
    paths.pass(site, outcome);
  }

  /** The next test against 0 is of this comparison's result, or of the host's scaled distance. */
  void expectVerdict() {
    verdictIsNext = true;
  }

  void againstZero(int subject, boolean isData, int site) {
    if (isData && !verdictIsNext) {
      numbers(Kind.WHOLE_NUMBERS, subject, 0, Integer.signum(subject), site);
    } else {
      paths.pass(site, Integer.signum(subject));
      verdictIsNext = false;
    }
  }

  void numbers(Kind kind, long subject, long other, int outcome, int site) {
    Entry entry = add(kind, outcome, site);
    entry.left = subject;
    entry.right = other;
  }

  void objects(Kind kind, Object subject, Object other, int outcome, int site) {
    Entry entry = add(kind, outcome, site);
    entry.subject = subject;
    entry.other = other;
  }

  private Entry add(Kind kind, int outcome, int site) {
    int count = paths.pass(site, outcome);
    long number = first + last;
    int room = count == 1 ? MOST_FIRST : count <= MOST_REPEATS ? ROOM_FOR_REPEATS : 0;
    Entry entry = entries[first < room ? first++ : MOST_FIRST + (int) (last++ % MOST_LAST)];
    entry.number = number;
    entry.site = site;
    entry.kind = kind;
    entry.decision = NO_DECISION;
    if (undecidedCount == MOST_UNDECIDED) {
      System.arraycopy(undecided, MOST_UNDECIDED / 2, undecided, 0, MOST_UNDECIDED / 2);
      undecidedCount = MOST_UNDECIDED / 2;
    }
    undecided[undecidedCount++] = entry;
    verdictIsNext = false;
    return entry;
  }

  private List<Entry> kept() {
    List<Entry> all = Arrays.asList(entries);
    List<Entry> kept = new ArrayList<>(all.subList(0, first));
    kept.addAll(all.subList(MOST_FIRST, MOST_FIRST + (int) Math.min(last, MOST_LAST)));
    return kept;
  }
}
