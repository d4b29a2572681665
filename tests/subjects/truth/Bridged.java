package subjects.truth;

/** Calls a mocked class through a generic interface. */
public class Bridged {
  public interface Judge<T> {
    int score(T item);
  }

  public abstract static class Critic implements Judge<StringBuilder> {
    @Override
    public abstract int score(StringBuilder item);
  }

  private Bridged() {}

  public static String verdict(Critic critic) {
    Judge<StringBuilder> judge = critic;
    return judge.score(new StringBuilder()) > 3 ? "good" : "poor";
  }
}
