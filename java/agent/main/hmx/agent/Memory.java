package hmx.agent;

import java.lang.management.ManagementFactory;
import java.lang.management.OperatingSystemMXBean;

/** What this machine has. */
public final class Memory {
  private Memory() {}

  /** That of the container, where there is one. */
  public static long megabytes() {
    OperatingSystemMXBean system = ManagementFactory.getOperatingSystemMXBean();
    // The JVM's own limit is a quarter of it, unless a flag says otherwise.
    long bytes =
        system instanceof com.sun.management.OperatingSystemMXBean
            ? ((com.sun.management.OperatingSystemMXBean) system).getTotalPhysicalMemorySize()
            : 4 * Runtime.getRuntime().maxMemory();
    return bytes >> 20;
  }
}
