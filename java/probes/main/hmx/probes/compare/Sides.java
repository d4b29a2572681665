package hmx.probes.compare;

import hmx.probes.compare.Comparisons.Entry;
import hmx.shim.bridge.RequestWriter;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;

/** Writes recorded comparisons in the wire form, in which each side is a number or a string. */
final class Sides {
  static final int MOST_A_TRIAL = 512;
  static final int MOST_UNITS_A_TRIAL = 16_384;

  /** Of the keys, constants or cases that one comparison could have matched. */
  private static final int MOST_ALTERNATIVES = 12;

  private final Keys keys = new Keys();
  private RequestWriter out;
  private int count;
  private int units;

  /** Moves on with each trial, so that every alternative is written in time. */
  private int turn;

  void write(List<Entry> entries, RequestWriter to) {
    out = to;
    count = 0;
    units = 0;
    turn = (turn + MOST_ALTERNATIVES) & 0xFFFFFF;
    int place = out.reserveNumber();
    for (int i = 0; i < entries.size(); i++) {
      // Alternatives must leave room for the comparisons that follow.
      write(entries.get(i), MOST_A_TRIAL - count - (entries.size() - i));
    }
    out.fillNumber(place, count);
  }

  private void write(Entry entry, int spare) {
    if (entry.kind == Kind.WHOLE_NUMBERS) {
      put(entry, Kind.EQUAL, whole(entry.left), whole(entry.right));
      return;
    } else if (entry.kind == Kind.REAL_NUMBERS) {
      put(
          entry,
          Kind.EQUAL,
          Double.longBitsToDouble(entry.left),
          Double.longBitsToDouble(entry.right));
      return;
    }
    Object subject = Plain.of(entry.subject);
    if (subject == null && entry.subject != null) {
      return;
    }
    switch (entry.kind) {
      case EQUAL:
        // A test has its months as digits.
        if (entry.subject instanceof Month && entry.other instanceof Month) {
          equal(entry, ((Month) entry.subject).getValue(), ((Month) entry.other).getValue());
        } else {
          equal(entry, subject, Plain.of(entry.other));
        }
        break;
      case KEY:
        if (subject != null) {
          put(entry, Kind.KEY, subject, null);
        }
        alternatives(entry, subject, keys.of(entry.other), spare);
        break;
      case CONSTANT:
        alternatives(entry, subject, Keys.constantsOf(entry.other), spare);
        break;
      case CASE:
        alternatives(
            entry, subject, cases((String) entry.other, subject instanceof Integer), spare);
        break;
      case FORMATTED:
        text(entry, Kind.EQUAL, subject, Plain.sampleOf(entry.other));
        break;
      default:
        text(entry, entry.kind, subject, Plain.textOf(entry.other));
    }
  }

  /** A null goes first, as the side that the test must supply. */
  private void equal(Entry entry, Object subject, Object other) {
    if (entry.other == null) {
      text(entry, Kind.EQUAL, null, subject);
    } else if (subject instanceof Number && other instanceof Number) {
      put(entry, Kind.EQUAL, subject, other);
    } else {
      text(entry, Kind.EQUAL, subject, other);
    }
  }

  private void text(Entry entry, Kind relation, Object subject, Object other) {
    if (other instanceof String && !(subject instanceof Number)) {
      put(entry, relation, subject, other);
    }
  }

  private void alternatives(Entry entry, Object subject, List<Object> all, int spare) {
    for (int i = 0; i < Math.min(Math.min(all.size(), MOST_ALTERNATIVES), spare); i++) {
      Object each = all.get((all.size() > MOST_ALTERNATIVES ? turn + i : i) % all.size());
      equal(entry, subject, each);
    }
  }

  private void put(Entry entry, Kind relation, Object subject, Object other) {
    int size = length(subject) + length(other);
    if (count < MOST_A_TRIAL && units + size <= MOST_UNITS_A_TRIAL) {
      count++;
      units += size;
      out.number(entry.site);
      out.number(entry.decision);
      out.code(relation.ordinal());
      out.side(subject);
      out.side(other);
    }
  }

  private static List<Object> cases(String list, boolean numbers) {
    List<Object> cases = new ArrayList<>();
    for (String each : list.split("\0")) {
      cases.add(numbers ? Integer.valueOf(each) : each);
    }
    return cases;
  }

  private static Object whole(long number) {
    return number == (int) number ? (Object) (int) number : (Object) number;
  }

  private static int length(Object side) {
    return side instanceof String ? ((String) side).length() : 0;
  }
}
