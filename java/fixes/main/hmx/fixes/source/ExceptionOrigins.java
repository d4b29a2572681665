package hmx.fixes.source;

import hmx.agent.Agent;
import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Host;
import java.util.regex.Pattern;

/**
 * A suite expects an exception from a class of HMX's, a generated class, or one that only the
 * search has.
 */
@Fix(id = "exception-origins")
public final class ExceptionOrigins {
  /** The host says nothing of an exception from here. */
  private static final String NOWHERE = "<evosuite>";

  private static final Pattern OF_JDK = Pattern.compile("(javax?|jdk|sun|com\\.sun)\\.");
  private static final Pattern OF_THIS_RUN =
      Pattern.compile(
          "\\$MockitoMock\\$[\\w$]+|\\$\\$Lambda[\\w$/.]*|(?<=\\$Proxy)\\d+"
              + "| \\(\\S+ (and \\S+ )?(is|are) in (unnamed )?module .*");

  private ExceptionOrigins() {}

  /** The class that {@code verifyException} is to name, or null to leave that out. */
  @At.Body(in = "TestCodeVisitor#getSourceClassName")
  public static String sourceOf(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    if (frames == null || frames.length == 0) {
      return null;
    }
    for (StackTraceElement frame : frames) {
      if (Agent.OURS.matcher(frame.getClassName()).lookingAt()) {
        return NOWHERE;
      } else if (!OF_JDK.matcher(frame.getClassName()).lookingAt()) {
        break;
      }
    }
    String top = frames[0].getClassName();
    return isGenerated(top) || variesWithJdk(thrown) ? null : top;
  }

  /** Stands in for reading the message that the host puts into a comment. */
  @At.Call(
      in = "TestCodeVisitor#generateCatchBlock",
      to = "Throwable#getMessage",
      expect = {2, 3})
  public static String messageOf(Throwable thrown) {
    String message = thrown.getMessage();
    return message == null ? null : OF_THIS_RUN.matcher(message).replaceAll("");
  }

  /** Filters the class to catch. The JDK promises only the general one for a bad index. */
  @At.Return(in = "TestCodeVisitor#getExceptionClassToUse")
  public static Class<?> toCatch(Class<?> type, Throwable thrown) {
    return thrown instanceof IndexOutOfBoundsException && variesWithJdk(thrown)
        ? IndexOutOfBoundsException.class
        : type;
  }

  /** Whether a text names a class of ours or one that was made at run time. */
  static boolean namesPassingClass(String text) {
    return OF_THIS_RUN.matcher(text).find() || Agent.OURS.matcher(text).find();
  }

  /** Which of the JDK's classes throws is no part of its contract, and changes between releases. */
  private static boolean variesWithJdk(Throwable thrown) {
    StackTraceElement[] frames = thrown.getStackTrace();
    return frames != null
        && frames.length > 0
        && OF_JDK.matcher(frames[0].getClassName()).lookingAt()
        && Options.isExtended();
  }

  /** Whether the class was made at run time, and so may have another name in the next run. */
  private static boolean isGenerated(String name) {
    return !Host.has(name.replace('.', '/')) && !Project.has(name);
  }
}
