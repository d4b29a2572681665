package hmx.bridge;

import java.nio.ByteBuffer;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;

/** Reads the operator's reply, as {@code docs/wire.md} defines it. */
public final class Reply {
  /** Takes the edits to one test, in order. An added statement gets the next free index. */
  public interface Editor {
    void set(int literal, Object value);

    void addLiteral(Object value);

    /** The bindings come in twos: a variable in that test, and the one to use in this. */
    void addCopy(int test, int statement, int[] bindings);

    void addElement(int array, int index, int value);

    /** The position counts arguments, without the receiver. */
    void pass(int call, int position, int variable);

    void resize(int array, int length);

    void arrange(int[] order);
  }

  private static final byte SET = 0;
  private static final byte ADD_LITERAL = 1;
  private static final byte ADD_COPY = 2;
  private static final byte ADD_ELEMENT = 3;
  private static final byte PASS = 4;
  private static final byte RESIZE = 5;
  private static final byte ARRANGE = 6;

  private Reply() {}

  /**
   * Returns whether the host's own crossover is to run on the next pair.
   *
   * @param editors gives the editor of a test, counted through both offspring
   * @param forget takes each find that no edit will name again
   */
  public static boolean read(ByteBuffer in, IntFunction<Editor> editors, IntConsumer forget) {
    boolean stockStepNext = in.get() != 0;
    for (int find : numbers(in, in.getInt())) {
      forget.accept(find);
    }
    for (int tests = in.getInt(); tests > 0; tests--) {
      Editor editor = editors.apply(in.getInt());
      for (int edits = in.getInt(); edits > 0; edits--) {
        readEdit(in, editor);
      }
    }
    return stockStepNext;
  }

  private static void readEdit(ByteBuffer in, Editor editor) {
    byte tag = in.get();
    switch (tag) {
      case SET:
        editor.set(in.getInt(), Values.read(in));
        break;
      case ADD_LITERAL:
        editor.addLiteral(Values.read(in));
        break;
      case ADD_COPY:
        editor.addCopy(in.getInt(), in.getInt(), numbers(in, 2 * in.getInt()));
        break;
      case ADD_ELEMENT:
        editor.addElement(in.getInt(), in.getInt(), in.getInt());
        break;
      case PASS:
        editor.pass(in.getInt(), in.getInt(), in.getInt());
        break;
      case RESIZE:
        editor.resize(in.getInt(), in.getInt());
        break;
      case ARRANGE:
        editor.arrange(numbers(in, in.getInt()));
        break;
      default:
        throw new IllegalStateException("the reply holds an edit with the unknown tag " + tag);
    }
  }

  private static int[] numbers(ByteBuffer in, int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.getInt();
    }
    return numbers;
  }
}
