package hmx.probes.guard;

import hmx.agent.Memory;
import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Host;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A client's heap may grow to a quarter of the machine, and one huge array takes it there.
 *
 * <p>The master may load this place before it has read its options, so the hook asks for the
 * preset.
 */
@Fix(id = "heap")
public final class Heap {
  private static final long USUAL_MEGABYTES = 700;
  private static final long MEGABYTES_A_KILOBYTE = 4;

  /** A file of flags cannot be seen from here, and may have such a one. */
  private static final Pattern CHOSEN =
      Pattern.compile("-Xm[xs]|Heap(Size)?=|RAM(Percentage|Fraction)?=|OptionsFile=|(^|\\s)\"?@");

  private Heap() {}

  /** Filters a client's options. */
  @At.Argument(in = "TestGeneration#generateTests")
  public static List<String> bound(@At.Arg(1) String target, @At.Arg(2) List<String> given) {
    List<String> options = new ArrayList<>(given);
    if (Options.isExtended() && !CHOSEN.matcher(Options.withInherited(given)).find()) {
      long wanted = USUAL_MEGABYTES + MEGABYTES_A_KILOBYTE * kilobytesOf(target);
      options.add("-Xmx" + Math.min(wanted, Memory.megabytes() / 2) + "m");
    }
    return options;
  }

  private static long kilobytesOf(String target) {
    try (InputStream in = Project.open(target)) {
      return in == null ? 0 : Host.readAll(in).length >> 10;
    } catch (IOException e) {
      return 0;
    }
  }
}
