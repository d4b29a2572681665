package hmx.compat.source;

import hmx.agent.Options;
import java.util.regex.Pattern;

/** What a suite may say of an exception: only what every run of it will see. */
public final class Origins {
  /** The host says nothing of an exception from here. */
  private static final String NOWHERE = "<evosuite>";

  private static final Pattern OF_JDK = Pattern.compile("(javax?|jdk|sun|com\\.sun)\\.");
  private static final Pattern OURS = Pattern.compile("\\bhmx\\.(compat|evosuite|fast)\\.");
  private static final Pattern OF_THIS_RUN =
      Pattern.compile(
          "\\$MockitoMock\\$[\\w$]+|\\$\\$Lambda[\\w$/.]*|(?<=\\$Proxy)\\d+"
              + "| \\(\\S+ (and \\S+ )?(is|are) in (unnamed )?module .*");

  private Origins() {}

  /** The class that {@code verifyException} is to name, or null to leave that out. */
  public static String sourceOf(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    if (frames == null || frames.length == 0) {
      return null;
    }
    for (StackTraceElement frame : frames) {
      if (OURS.matcher(frame.getClassName()).lookingAt()) {
        return NOWHERE;
      } else if (!OF_JDK.matcher(frame.getClassName()).lookingAt()) {
        break;
      }
    }
    String top = frames[0].getClassName();
    return Names.isGenerated(top) || variesWithJdk(thrown) ? null : top;
  }

  /** Stands in for reading the message that the host puts into a comment. */
  public static String messageOf(Throwable thrown) {
    String message = thrown.getMessage();
    return message == null ? null : OF_THIS_RUN.matcher(message).replaceAll("");
  }

  /** Filters the class to catch. The JDK promises only the general one for a bad index. */
  public static Class<?> toCatch(Class<?> type, Object writer, Throwable thrown) {
    return thrown instanceof IndexOutOfBoundsException && variesWithJdk(thrown)
        ? IndexOutOfBoundsException.class
        : type;
  }

  /** Whether a text names a class of ours or one that was made at run time. */
  static boolean namesPassingClass(String text) {
    return OF_THIS_RUN.matcher(text).find() || OURS.matcher(text).find();
  }

  /** Which of the JDK's classes throws is no part of its contract, and changes between releases. */
  private static boolean variesWithJdk(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    return frames != null
        && frames.length > 0
        && OF_JDK.matcher(frames[0].getClassName()).lookingAt()
        && Options.asksForExtended(Options.given());
  }
}
