package hmx.fixes.mocks;

import hmx.weave.Fields;
import java.lang.reflect.Field;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evosuite.Properties;
import org.evosuite.testcase.fm.EvoInvocationListener;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.testcase.statements.EntityWithParametersStatement;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.variable.VariableReference;

/** What one of the host's mocks was asked, and what it has to answer with. */
public final class MockCalls {
  private static final Field LISTENER = Fields.of(FunctionalMockStatement.class, "listener");
  private static final Field PLACES = Fields.of(FunctionalMockStatement.class, "methodParameters");
  private static final Field ANSWERS = Fields.of(EntityWithParametersStatement.class, "parameters");

  private MockCalls() {}

  /** Of its last run, or null. */
  static EvoInvocationListener listener(FunctionalMockStatement mock) {
    return Fields.get(LISTENER, mock);
  }

  /** The methods that wanted an answer in its last run. */
  public static List<MethodDescriptor> asked(FunctionalMockStatement mock) {
    EvoInvocationListener listener = listener(mock);
    return listener == null
        ? Collections.emptyList()
        : listener.getCopyOfMethodDescriptors().stream()
            .filter(MethodDescriptor::shouldBeMocked)
            .collect(Collectors.toList());
  }

  /** How many answers the host gives a method that is called so often. */
  public static int answersFor(MethodDescriptor call) {
    return Math.min(call.getCounter(), Properties.FUNCTIONAL_MOCKING_INPUT_LIMIT);
  }

  public static List<VariableReference> answers(
      FunctionalMockStatement mock, MethodDescriptor call) {
    List<VariableReference> answers = mock.getParameters(call.getID());
    return answers == null ? Collections.emptyList() : answers;
  }

  /** That method then gets Mockito's default. */
  public static void forget(FunctionalMockStatement mock, MethodDescriptor call) {
    Map<String, int[]> places = Fields.get(PLACES, mock);
    mock.getMockedMethods().removeIf(each -> each.getID().equals(call.getID()));
    int[] gone = places.remove(call.getID());
    if (gone != null) {
      int count = gone[1] - gone[0] + 1;
      Fields.<List<VariableReference>>get(ANSWERS, mock).subList(gone[0], gone[1] + 1).clear();
      places.replaceAll(
          (id, span) ->
              span == null || span[0] < gone[0]
                  ? span
                  : new int[] {span[0] - count, span[1] - count});
    }
  }

  /** Gives a mock that has no answers these, in the order of the calls. */
  public static void answer(
      FunctionalMockStatement mock, List<MethodDescriptor> calls, List<VariableReference> answers) {
    Map<String, int[]> places = Fields.get(PLACES, mock);
    int next = 0;
    for (MethodDescriptor call : calls) {
      mock.getMockedMethods().add(call.getCopy());
      places.put(call.getID(), new int[] {next, next + answersFor(call) - 1});
      next += answersFor(call);
    }
    Fields.<List<VariableReference>>get(ANSWERS, mock).addAll(answers);
  }
}
