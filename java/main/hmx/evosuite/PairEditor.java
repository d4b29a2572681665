package hmx.evosuite;

import hmx.bridge.Reply;
import java.util.LinkedHashMap;
import java.util.Map;
import org.evosuite.testcase.TestCase;

/** Makes a reply's edits to a pair, all or none. */
final class PairEditor {
  private final Pair pair;
  private final Finds finds;
  private final Map<Integer, TestEditor> editors = new LinkedHashMap<>();

  PairEditor(Pair pair, Finds finds) {
    this.pair = pair;
    this.finds = finds;
  }

  Reply.Editor editor(int test) {
    return editors.computeIfAbsent(test, key -> new TestEditor(source(test), this::source));
  }

  /** Returns how many values were set or added. */
  int commit() {
    int values = 0;
    for (Map.Entry<Integer, TestEditor> entry : editors.entrySet()) {
      values += entry.getValue().finish();
      pair.invalidate(entry.getKey());
    }
    return values;
  }

  void undo() {
    editors.values().forEach(TestEditor::undo);
  }

  private TestCase source(int number) {
    return number < Finds.FIRST_NUMBER ? pair.test(number).getTestCase() : finds.get(number);
  }
}
