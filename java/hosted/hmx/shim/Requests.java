package hmx.shim;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads back parts of a request, for tests of what Java writes. */
public final class Requests {
  private static final List<String> RELATIONS =
      List.of("=", "starts", "ends", "has", "split", "delimited", "matches", "parsed", "key");

  /** The head of a trial's report, its distances, and its comparisons as text. */
  public record Report(
      int completed,
      int micros,
      boolean news,
      int nulls,
      List<Double> distances,
      List<String> comparisons) {}

  private Requests() {}

  public static <T> List<T> list(ByteBuffer in, Supplier<T> item) {
    List<T> items = new ArrayList<>();
    for (int count = in.getInt(); count > 0; count--) {
      items.add(item.get());
    }
    return items;
  }

  public static Report report(ByteBuffer in) {
    return new Report(
        in.getInt(),
        in.getInt(),
        in.get() != 0,
        in.getInt(),
        list(in, () -> skip(in, Integer.BYTES).getDouble()),
        list(in, () -> comparison(in)));
  }

  public static ByteBuffer skip(ByteBuffer in, int bytes) {
    return in.position(in.position() + bytes);
  }

  private static String comparison(ByteBuffer in) {
    String relation = RELATIONS.get(skip(in, 2 * Integer.BYTES).get());
    return side(in) + " " + relation + " " + side(in);
  }

  private static String side(ByteBuffer in) {
    return switch (in.get()) {
      case 0 -> "null";
      case 5 -> "" + in.getInt();
      case 6 -> "" + in.getLong();
      case 8 -> "" + in.getDouble();
      default -> "'" + String.join("", list(in, () -> "" + in.getChar())) + "'";
    };
  }
}
