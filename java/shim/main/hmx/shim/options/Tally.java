package hmx.shim.options;

import java.io.Serializable;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.TreeMap;

/** What HMX did in a search. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  public long crossovers;
  public long valuesChanged;
  public long skipped;
  public long failures;
  public long trials;
  public long ownNanos;
  public long trialNanos;
  public long searchNanos;

  /** Uses and successes, by operator. */
  private final TreeMap<String, long[]> operators = new TreeMap<>();

  public void add(Tally other) {
    crossovers += other.crossovers;
    valuesChanged += other.valuesChanged;
    skipped += other.skipped;
    failures += other.failures;
    trials += other.trials;
    trialNanos += other.trialNanos;
    ownNanos += other.ownNanos;
    searchNanos += other.searchNanos;
    addOperators(other.operators());
  }

  /** Takes counts in the form that {@link #operators} gives. */
  public void addOperators(String text) {
    for (String entry : text.split(";")) {
      String[] parts = entry.split("[=/]");
      if (parts.length == 3) {
        long[] counts = operators.computeIfAbsent(parts[0], name -> new long[2]);
        counts[0] += Long.parseLong(parts[1]);
        counts[1] += Long.parseLong(parts[2]);
      }
    }
  }

  /** Without commas or spaces, since EvoSuite does not quote its CSV. */
  public String operators() {
    StringJoiner text = new StringJoiner(";").setEmptyValue("none");
    operators.forEach((name, counts) -> text.add(name + "=" + counts[0] + "/" + counts[1]));
    return text.toString();
  }

  public double timeShare() {
    return searchNanos == 0 ? 0 : (double) ownNanos / searchNanos;
  }

  public String summary() {
    return String.format(
        Locale.ROOT,
        "%d crossovers, %d values changed, %.2f%% of search time%s%s%s",
        crossovers,
        valuesChanged,
        100 * timeShare(),
        trials == 0
            ? ""
            : String.format(
                Locale.ROOT,
                ", %d trials in %.0f%%",
                trials,
                100.0 * trialNanos / Math.max(searchNanos, trialNanos)),
        skipped == 0 ? "" : ", " + skipped + " skipped as too large",
        failures == 0 ? "" : ", " + failures + " failed");
  }
}
