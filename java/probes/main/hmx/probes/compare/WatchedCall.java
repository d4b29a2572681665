package hmx.probes.compare;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Type;

/**
 * A row of {@link WatchedCalls}: which calls to watch, and which of their operands are the two
 * sides.
 */
final class WatchedCall {
  /** For a side that is no operand. */
  static final int NONE = -1;

  private static final List<String> TEXT =
      Arrays.asList(
          "Ljava/lang/String;",
          "Ljava/lang/CharSequence;",
          "Ljava/lang/StringBuilder;",
          "Ljava/lang/StringBuffer;",
          "[C",
          "[B");

  final Kind kind;
  final List<String> names;

  /** Operands are counted with the receiver, and for a constructor without the new object. */
  final int subject;

  final int other;

  /** Stands for the other side if that is no operand. If null too, the owner's class does. */
  final Object constant;

  private final List<String> owners;

  /**
   * @param owners internal names, apart by spaces. One that ends in a slash is a whole package.
   * @param names methods, apart by spaces
   */
  WatchedCall(Kind kind, String owners, String names, int subject, int other, Object constant) {
    this.kind = kind;
    this.owners = Arrays.asList(owners.split(" "));
    this.names = Arrays.asList(names.split(" "));
    this.subject = subject;
    this.other = other;
    this.constant = constant;
  }

  boolean fits(String owner, List<Type> operands) {
    return Math.max(subject, other) < operands.size()
        && (subject == NONE
            || !kind.needsText()
            || TEXT.contains(operands.get(subject).getDescriptor()))
        && owners.stream()
            .anyMatch(
                each ->
                    each.equals(owner)
                        || each.isEmpty()
                        || (each.endsWith("/") && owner.startsWith(each)));
  }
}
