package hmx.e2e.fast;

import hmx.e2e.support.Host;
import java.util.List;

/** The hosts at hand that the speed-ups are for. */
final class Releases {
  private Releases() {}

  static List<Host> all() {
    return Host.all().stream().filter(Releases::includes).toList();
  }

  static boolean includes(Host host) {
    return host.isRelease();
  }
}
