package hmx.shim.translate;

import hmx.shim.bridge.Reply;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.evosuite.testcase.TestCase;

/** Makes a reply's edits to a pair, all or none. */
public final class PairEditor {
  /** Past the place of any test in a request. */
  public static final int FIRST_FIND = 1 << 24;

  private final Pair pair;
  private final IntFunction<TestCase> finds;
  private final Ids ids;
  private final Map<Integer, TestEditor> editors = new LinkedHashMap<>();

  public PairEditor(Pair pair, IntFunction<TestCase> finds, Ids ids) {
    this.ids = ids;
    this.pair = pair;
    this.finds = finds;
  }

  public Reply.Editor editor(int test) {
    return editors.computeIfAbsent(test, key -> new TestEditor(source(test), this::source, ids));
  }

  /** Returns how many values were set or added. */
  public int commit() {
    int values = 0;
    for (Map.Entry<Integer, TestEditor> entry : editors.entrySet()) {
      values += entry.getValue().finish();
      pair.invalidate(entry.getKey());
    }
    return values;
  }

  public void undo() {
    editors.values().forEach(TestEditor::undo);
  }

  private TestCase source(int number) {
    return number < FIRST_FIND ? pair.test(number).getTestCase() : finds.apply(number);
  }
}
