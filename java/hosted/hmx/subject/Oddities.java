package hmx.subject;

import java.nio.ByteBuffer;

/** Has what large libraries have, and EvoSuite stumbles over. */
public final class Oddities {
  /** Few classes are within the bound of its variable. */
  public static class Node<T extends Ledger> {}

  private Oddities() {}

  public static int depth(Node<?> node) {
    return node == null ? 0 : 1;
  }

  public static int array(int length) {
    return new byte[length].length;
  }

  public static int buffer(int length) {
    return ByteBuffer.allocate(length).capacity();
  }

  public static int fixed(int extra) {
    return new byte[100_000_001].length + extra;
  }

  public static Object anything() {
    return null;
  }
}
