package hmx.fast.patch;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;

/** Builds speed-ups. */
public final class SpeedUps {
  /** A speed-up rests on what the host's code does, not just on its shape. */
  public static final List<String> KNOWN_HOSTS = Arrays.asList("1.0.6", "1.1.0", "1.2.0");

  private SpeedUps() {}

  public static boolean knows(Host host) {
    return host.isGenerator() && KNOWN_HOSTS.contains(host.version());
  }

  /**
   * A row for every known host.
   *
   * @param waste what the host does without it
   */
  public static Patch speedUp(String name, String waste, Rewrite rewrite, String... classes) {
    return new Patch("fast-" + name, waste, SpeedUps::knows, rewrite, classes);
  }

  /** A row for a class that only some hosts have. */
  public static Patch speedUpIfPresent(String name, String waste, Rewrite rewrite, String type) {
    return new Patch("fast-" + name, waste, host -> knows(host) && host.has(type), rewrite, type);
  }

  /** A row for code that 1.0.6 does not have. */
  public static Patch speedUpAfterLegacy(
      String name, String waste, Rewrite rewrite, String... classes) {
    return new Patch(
        "fast-" + name, waste, host -> knows(host) && !host.isLegacy(), rewrite, classes);
  }
}
