package hmx.subject;

import java.util.List;

/** Asks a mock for things, and takes generic types. */
public final class Polls {
  /** It has no implementation. */
  public interface Source {
    List<String> names();

    Source parent();
  }

  private Polls() {}

  public static int count(Source source) {
    return source.names().size();
  }

  public static int sum(List<Integer> votes, List<? extends CharSequence> names) {
    return votes.size() + names.size();
  }

  public static boolean isRoot(Source source) {
    return source.parent() == null;
  }
}
