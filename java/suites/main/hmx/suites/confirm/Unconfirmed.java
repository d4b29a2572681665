package hmx.suites.confirm;

/** The suite cannot be judged, or fails as a whole. The message gives the cause and any cure. */
final class Unconfirmed extends Exception {
  private static final long serialVersionUID = 1;

  Unconfirmed(String message) {
    super(message);
  }
}
