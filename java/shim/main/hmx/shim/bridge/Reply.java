package hmx.shim.bridge;

import java.nio.ByteBuffer;
import java.util.function.BiFunction;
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

    /** What the type's builder makes. The number is an array's length or an enum's ordinal. */
    void make(int type, int number, int[] from);

    /** The entry is an element, or a key and a value. */
    void insert(int container, int[] entry);

    /** The statement of a recipe, with these operands. */
    void follow(int recipe, int[] from);

    void addNull(int type);
  }

  private static final byte SET = 0;
  private static final byte ADD_LITERAL = 1;
  private static final byte ADD_COPY = 2;
  private static final byte ADD_ELEMENT = 3;
  private static final byte PASS = 4;
  private static final byte RESIZE = 5;
  private static final byte ARRANGE = 6;
  private static final byte MAKE = 7;
  private static final byte INSERT = 8;
  private static final byte FOLLOW = 9;
  private static final byte ADD_NULL = 10;

  /** Whether the host's own crossover is to run on the next pair. */
  public final boolean stockStepNext;

  /** The time to give to trials, for each unit that the host spends. */
  public final double pace;

  /** The finds that no edit will name again. */
  public final int[] forgotten;

  /** The types whose recipes the next request for trials is to bring. */
  public final int[] wishes;

  private final ByteBuffer in;

  public Reply(ByteBuffer in) {
    this.in = in;
    stockStepNext = in.get() != 0;
    pace = in.getDouble();
    forgotten = numbers(in, in.getInt());
    wishes = numbers(in, in.getInt());
  }

  /** {@code editors} gives the editor of a test, counted through both offspring. */
  public void readTests(IntFunction<Editor> editors) {
    for (int tests = in.getInt(); tests > 0; tests--) {
      readEdits(editors.apply(in.getInt()));
    }
  }

  /**
   * After the tests. {@code editors} starts a trial, given whether it is watched, and its ticket.
   */
  public void readTrials(BiFunction<Boolean, Double, Editor> editors) {
    for (int trials = in.getInt(); trials > 0; trials--) {
      readEdits(editors.apply(in.get() != 0, in.getDouble()));
    }
  }

  private void readEdits(Editor editor) {
    for (int edits = in.getInt(); edits > 0; edits--) {
      readEdit(in, editor);
    }
  }

  private static void readEdit(ByteBuffer in, Editor editor) {
    byte tag = in.get();
    switch (tag) {
      case SET:
        editor.set(in.getInt(), WireValues.read(in));
        break;
      case ADD_LITERAL:
        editor.addLiteral(WireValues.read(in));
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
      case MAKE:
        editor.make(in.getInt(), in.getInt(), numbers(in, in.getInt()));
        break;
      case INSERT:
        editor.insert(in.getInt(), numbers(in, in.getInt()));
        break;
      case FOLLOW:
        editor.follow(in.getInt(), numbers(in, in.getInt()));
        break;
      case ADD_NULL:
        editor.addNull(in.getInt());
        break;
      default:
        throw new IllegalStateException("the reply holds an edit with the unknown tag " + tag);
    }
  }

  static int[] numbers(ByteBuffer in, int count) {
    int[] numbers = new int[count];
    for (int i = 0; i < count; i++) {
      numbers[i] = in.getInt();
    }
    return numbers;
  }
}
