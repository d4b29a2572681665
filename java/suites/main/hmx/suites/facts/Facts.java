package hmx.suites.facts;

import hmx.probes.cures.ReturningTests;
import hmx.probes.guard.Guards;
import hmx.probes.objects.OwnCode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evosuite.shaded.org.mockito.invocation.Invocation;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.Statement;

/**
 * All that one test could assert at its end, the plainest first, and which of that it will anyway.
 */
public final class Facts {
  private static final int MOST = 160;
  private static final int MOST_DUE_A_SUBJECT = 16;

  public final List<Fact> all = new ArrayList<>();

  /** Of the exception that ends the test. Null unless the project wrote it. */
  String message;

  final List<Stub> stubs;

  /** Reads them from a run that has ended. */
  public Facts(Run run) {
    int last = Run.lastCallIn(run.test);
    stubs = Stub.in(run);
    message = messageOf(run.thrown);
    // How far a call got before a null stopped it is no behaviour to pin.
    if (ReturningTests.isAccident(run.thrown)) {
      return;
    }
    addVariable(run, last, last);
    all.addAll(Verifications.in(run));
    for (int position = run.completed - 1; position >= 0 && all.size() < MOST; position--) {
      if (position != last) {
        addVariable(run, position, last);
      }
    }
  }

  /** Takes a run just before its last call, and notes what that call is still to change. */
  public void compareWithStart(Run run) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (Fact fact : all) {
      boolean isDue =
          fact.due == Fact.Due.ALWAYS
              || (fact.due == Fact.Due.IF_CHANGED
                  && fact.subject < run.completed
                  && !fact.holdsIn(run));
      fact.due =
          isDue && counts.merge(fact.subject, 1, Integer::sum) <= MOST_DUE_A_SUBJECT
              ? Fact.Due.ALWAYS
              : Fact.Due.NEVER;
    }
  }

  /**
   * Keeps those that are due or have these keys, and their premises.
   *
   * @param isBare whether the test checks nothing else, so that it takes the first if none is
   */
  public void choose(Set<String> keys, boolean isBare) {
    Set<Fact> chosen = new HashSet<>();
    boolean takesFirst =
        isBare && all.stream().noneMatch(fact -> isDue(fact) || keys.contains(fact.key()));
    for (Fact fact : all) {
      if (isDue(fact) || keys.contains(fact.key()) || (takesFirst && chosen.isEmpty())) {
        chosen.add(fact);
        chosen.add(fact.premise);
      }
    }
    all.retainAll(chosen);
  }

  /** Keeps what another run of the real code has as well. */
  public void keepAgreed(Run run) {
    all.removeIf(fact -> !fact.holdsIn(run));
    all.removeIf(fact -> fact.premise != null && !all.contains(fact.premise));
    message = hasMessage(run) ? message : null;
    stubs.removeIf(
        stub -> run.callsOf(stub.mock).stream().anyMatch(call -> stub.refuses(call, run)));
  }

  public static boolean isDue(Fact fact) {
    return fact.due == Fact.Due.ALWAYS;
  }

  /** True also if there is none to assert. */
  public boolean hasMessage(Run run) {
    return message == null || message.equals(messageOf(run.thrown));
  }

  /** Whether the written stubs would leave this call without an answer. */
  public boolean refuses(Invocation call, Run run) {
    return stubs.stream().anyMatch(stub -> stub.refuses(call, run));
  }

  private void addVariable(Run run, int position, int last) {
    Object value = position < 0 ? null : run.at(position);
    if (value == null
        || Values.isPlain(value.getClass())
        || (value instanceof Enum && position != last)) {
      return;
    }
    Statement statement = run.test.getStatement(position);
    boolean isResult = Run.callsProject(statement);
    boolean isParsed = Values.isParsed(value.getClass());
    boolean isNew = statement instanceof ArrayStatement || Guards.calleeOf(statement) != null;
    if (isResult && (position == last || isParsed)) {
      all.addAll(Contents.of(Path.toVariable(run.test, position), run, Fact.Due.ALWAYS));
    } else if (isNew && !isParsed && run.positionOf(value) == position) {
      all.addAll(Contents.of(Path.toVariable(run.test, position), run, Fact.Due.IF_CHANGED));
    }
  }

  private static String messageOf(Throwable thrown) {
    try {
      boolean isOwn =
          thrown instanceof Exception
              && !ReturningTests.isAccident(thrown)
              && thrown.getStackTrace().length > 0
              && OwnCode.has(thrown.getStackTrace()[0].getClassName());
      String text = isOwn ? thrown.getMessage() : null;
      return text != null && Values.isSteady(text, Values.LONGEST_TEXT) ? text : null;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      return null;
    }
  }
}
