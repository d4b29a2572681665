package hmx.shim.bridge;

import java.nio.ByteBuffer;

/** The wire form of a boxed primitive or a string: a tag, then the value. */
final class WireValues {
  private static final byte BOOLEAN = 1;
  private static final byte BYTE = 2;
  private static final byte CHAR = 3;
  private static final byte SHORT = 4;
  private static final byte INT = 5;
  private static final byte LONG = 6;
  private static final byte FLOAT = 7;
  private static final byte DOUBLE = 8;
  private static final byte STRING = 9;

  private WireValues() {}

  static void write(ByteBuffer out, Object value) {
    if (value instanceof String) {
      String text = (String) value;
      out.put(STRING).putInt(text.length());
      for (int i = 0; i < text.length(); i++) {
        out.putChar(text.charAt(i));
      }
    } else if (value instanceof Integer) {
      out.put(INT).putInt((Integer) value);
    } else if (value instanceof Double) {
      out.put(DOUBLE).putDouble((Double) value);
    } else if (value instanceof Boolean) {
      out.put(BOOLEAN).put((byte) ((Boolean) value ? 1 : 0));
    } else if (value instanceof Long) {
      out.put(LONG).putLong((Long) value);
    } else if (value instanceof Character) {
      out.put(CHAR).putChar((Character) value);
    } else if (value instanceof Float) {
      out.put(FLOAT).putFloat((Float) value);
    } else if (value instanceof Byte) {
      out.put(BYTE).put((Byte) value);
    } else {
      out.put(SHORT).putShort((Short) value);
    }
  }

  static Object read(ByteBuffer in) {
    byte tag = in.get();
    switch (tag) {
      case BOOLEAN:
        return in.get() != 0;
      case BYTE:
        return in.get();
      case CHAR:
        return in.getChar();
      case SHORT:
        return in.getShort();
      case INT:
        return in.getInt();
      case LONG:
        return in.getLong();
      case FLOAT:
        return in.getFloat();
      case DOUBLE:
        return in.getDouble();
      case STRING:
        char[] text = new char[in.getInt()];
        for (int i = 0; i < text.length; i++) {
          text[i] = in.getChar();
        }
        return new String(text);
      default:
        throw new IllegalStateException("the reply holds a value with the unknown tag " + tag);
    }
  }
}
