package hmx.shim.bridge;

import java.nio.Buffer;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes requests, as {@code docs/wire.md} defines them, into one reused direct buffer. A request
 * over {@link #CAPACITY} throws {@link BufferOverflowException}.
 */
public final class RequestWriter {
  public static final int CAPACITY = 4 << 20;

  static final byte VERSION = 7;

  /** The statements that are not literals, in the order of their tags. */
  public enum Kind {
    OPAQUE,
    CONSTRUCTOR,
    STATIC_CALL,
    INSTANCE_CALL,
    INSERTION,
    ASSIGNMENT,
    ARRAY,
    ELEMENT,
    MOCK
  }

  /** What became of an offspring. The ordinal is the code on the wire. */
  public enum Outcome {
    UNKNOWN,
    NOTHING_NEW,
    COVERED_MORE
  }

  private static final int FIRST_KIND_TAG = 16;

  private final ByteBuffer out = ByteBuffer.allocateDirect(CAPACITY).order(ByteOrder.LITTLE_ENDIAN);

  public void start(Outcome first, Outcome second) {
    clear();
    out.put(VERSION).put((byte) first.ordinal()).put((byte) second.ordinal());
  }

  void clear() {
    ((Buffer) out).clear();
  }

  public void flag(boolean flag) {
    out.put((byte) (flag ? 1 : 0));
  }

  /** A count, or an interned id. */
  public void number(int number) {
    out.putInt(number);
  }

  public void numbers(Collection<Integer> numbers) {
    list(numbers, this::number);
  }

  public <T> void list(Collection<T> items, Consumer<T> item) {
    number(items.size());
    items.forEach(item);
  }

  /** Leaves room for a count that is not known yet, and returns its place. */
  public int reserveNumber() {
    number(0);
    return out.position() - Integer.BYTES;
  }

  public void fillNumber(int place, int number) {
    out.putInt(place, number);
  }

  /** One of a few alternatives. */
  public void code(int code) {
    out.put((byte) code);
  }

  /** A value, or null. */
  public void side(Object value) {
    if (value == null) {
      code(0);
    } else {
      value(value);
    }
  }

  /** Moves all that another writer holds to the end of this one. */
  public void take(RequestWriter part) {
    ((Buffer) part.out).flip();
    try {
      out.put(part.out);
    } finally {
      part.clear();
    }
  }

  public int size() {
    return out.position();
  }

  public void real(double real) {
    out.putDouble(real);
  }

  /** A boxed primitive or a string. */
  public void value(Object value) {
    WireValues.write(out, value);
  }

  public void values(List<Object> values) {
    list(values, this::value);
  }

  public void kind(Kind kind) {
    out.put((byte) (FIRST_KIND_TAG + kind.ordinal()));
  }

  /** An operand: the variable of an earlier statement, whole or an element or field of it. */
  public void operand(int statement, boolean whole) {
    out.putInt(statement * 2 + (whole ? 0 : 1));
  }

  /** An operand that no statement defines. */
  public void fixedOperand() {
    out.putInt(-1);
  }

  public ByteBuffer request() {
    return out;
  }
}
