package hmx.shim.bridge;

import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Puts a choice to the library, as one of the queries in {@code docs/wire.md}. */
public final class Advisor {
  private static final int FIRST_TOPIC = 128;

  private final NativeEngine engine;
  private final RequestWriter writer;

  /** In the order of their codes. */
  public enum Topic {
    FINDS,
    NEWS,
    MAKERS,
    SUITE,
    NEXT,
    SUBJECTS,
    ATTEMPT
  }

  /** A query clears the writer, so none may come in the middle of a request. */
  public Advisor(NativeEngine engine, RequestWriter writer) {
    this.engine = engine;
    this.writer = writer;
  }

  public int[][] ask(Topic topic, Consumer<RequestWriter> query) {
    writer.clear();
    writer.code(FIRST_TOPIC + topic.ordinal());
    query.accept(writer);
    ByteBuffer in = engine.cross(writer.request());
    int[][] advice = new int[in.getInt()][];
    for (int i = 0; i < advice.length; i++) {
      advice[i] = Reply.numbers(in, in.getInt());
    }
    return advice;
  }
}
