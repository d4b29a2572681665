package hmx.compat.runs;

import hmx.agent.Children;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evosuite.Properties;

/** Settings that follow from others, and that the client would not get. */
public final class ClientSettings {
  private static final String SEPARATE_LOADER = "use_separate_classloader";

  /** The master derives these from its arguments, and puts them only on the client's command. */
  private static final Pattern DERIVED =
      Pattern.compile("-D(strategy|algorithm|selection_function|num_random_tests)=(.+)");

  private ClientSettings() {}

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

  /** EvoSuite's JUnit 5 extension has no class loader of its own, and refuses suites that ask. */
  public static void fitLoaderToFormat() {
    if (Properties.TEST_FORMAT.name().equals("JUNIT5")
        && System.getProperty(SEPARATE_LOADER) == null) {
      Properties.USE_SEPARATE_CLASSLOADER = false;
      Children.pass("-D" + SEPARATE_LOADER + "=false");
    }
  }
}
