package hmx.fixes.runs;

/** One class cannot be tested, though others may. The message names the cause and the cure. */
public final class UnfitClassException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UnfitClassException(String message) {
    super(message);
  }
}
