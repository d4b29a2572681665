package hmx.shim.bridge;

/** The native library cannot be used. The message gives the cause and the cure. */
public final class LibraryException extends Exception {
  private static final long serialVersionUID = 1L;

  LibraryException(String message) {
    super("cannot load the native library: " + message);
  }
}
