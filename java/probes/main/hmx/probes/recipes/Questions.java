package hmx.probes.recipes;

import hmx.fixes.mocks.MockCalls;
import hmx.shim.bridge.RequestWriter;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** Notes the mocks of trials that were asked more than they could answer. */
public final class Questions {
  /** What stands for an answer that no statement of the trial gives. */
  private static final int NEW = -1;

  private static final int AGAIN = -2;

  /** Each set of answered calls is a recipe, and the code can ask for ever more. */
  private static final int MOST_RECIPES = 1 << 16;

  private final Cookbook cookbook;
  private final RequestWriter noted = new RequestWriter();
  private int count;

  Questions(Cookbook cookbook) {
    this.cookbook = cookbook;
  }

  /** Takes a trial that has just run, with its place in the round. */
  public void note(int trial, TestCase test) {
    for (int step = 0; step < test.size() && cookbook.size() < MOST_RECIPES; step++) {
      Statement statement = test.getStatement(step);
      if (statement instanceof FunctionalMockStatement) {
        note(trial, step, (FunctionalMockStatement) statement, test);
      }
    }
  }

  void write(RequestWriter out) {
    out.number(count);
    count = 0;
    out.take(noted);
  }

  private void note(int trial, int step, FunctionalMockStatement mock, TestCase test) {
    List<MethodDescriptor> calls = MockCalls.asked(mock);
    List<Integer> answers = new ArrayList<>();
    for (MethodDescriptor call : calls) {
      List<VariableReference> given = MockCalls.answers(mock, call);
      for (int i = 0; i < MockCalls.answersFor(call); i++) {
        answers.add(i < given.size() ? placeOf(given.get(i), test, step) : i > 0 ? AGAIN : NEW);
      }
    }
    boolean lacksAny = answers.contains(NEW) || answers.contains(AGAIN);
    Recipe fuller = lacksAny ? Mocks.answering(mock.getReturnType(), calls) : null;
    int number = fuller == null ? Cookbook.NONE : cookbook.number(fuller);
    if (number != Cookbook.NONE) {
      count++;
      noted.number(trial);
      noted.number(step);
      noted.number(number);
      noted.numbers(answers);
    }
  }

  private static int placeOf(VariableReference answer, TestCase test, int before) {
    for (int step = 0; step < before; step++) {
      Statement statement = test.getStatement(step);
      if (statement.getReturnValue() == answer && !statement.isAssignmentStatement()) {
        return step;
      }
    }
    return NEW;
  }
}
