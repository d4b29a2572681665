package hmx.speedups.trace;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** What one test did at one branch. */
final class BranchRecord extends Nearest {
  final int id;
  int timesTrue;
  int timesFalse;
  double trueSum;
  double falseSum;

  /** The serial number of the last call that passed it, and its place in that call's path. */
  long lastCall = -1;

  int lastPlace;

  /** Its method, if contexts come from the thread's stack and the method's entry tells them. */
  MethodRecord method;

  /** The first context and its record. Most branches have no other, and so need no map. */
  private Context firstContext;

  private Nearest first;
  private Map<Context, Nearest> others;
  private Context lastContext;
  private Nearest last;

  BranchRecord(int id) {
    this.id = id;
  }

  void passed(double toTrue, double toFalse) {
    add(toTrue, toFalse);
    trueSum += toTrue;
    falseSum += toFalse;
    if (toTrue == 0) {
      timesTrue++;
    }
    if (toFalse == 0) {
      timesFalse++;
    }
  }

  Nearest in(Context context) {
    if (context != lastContext) {
      last = find(context);
      lastContext = context;
    }
    return last;
  }

  /** By first pass. */
  void forEachContext(BiConsumer<Context, Nearest> action) {
    if (firstContext != null) {
      action.accept(firstContext, first);
    }
    if (others != null) {
      others.forEach(action);
    }
  }

  private Nearest find(Context context) {
    if (firstContext == null) {
      first = new Nearest();
      firstContext = context;
    }
    if (context == firstContext) {
      return first;
    }
    if (others == null) {
      others = new LinkedHashMap<>();
    }
    Nearest found = others.get(context);
    if (found == null) {
      found = new Nearest();
      others.put(context, found);
    }
    return found;
  }
}
