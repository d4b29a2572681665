package hmx.fixes.runs;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evosuite.Properties;

/** {@code client_on_thread} ignores the strategy, and from 1.1.0 crashes with the defaults. */
@Fix(id = "client-on-thread")
public final class ClientOnThread {
  /** The master derives these from its arguments, and puts them only on the client's command. */
  private static final Pattern DERIVED =
      Pattern.compile("-D(strategy|algorithm|selection_function|num_random_tests)=(.+)");

  private ClientOnThread() {}

  @At.Entry(
      in = "ExternalProcessHandler|utils.ExternalProcessGroupHandler#startProcess",
      expect = 2)
  public static void applyOnThread(String[] command)
      throws IllegalAccessException, Properties.NoSuchParameterException {
    if (!Properties.CLIENT_ON_THREAD) {
      return;
    }
    for (String argument : command) {
      Matcher option = DERIVED.matcher(argument);
      if (option.matches()) {
        Properties.getInstance().setValue(option.group(1), option.group(2));
      }
    }
  }
}
