package hmx.fast.execution;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/** The JDK searches all of its beans for this one, and the host asks before each test. */
public final class ThreadBean {
  private static final ThreadMXBean BEAN = ManagementFactory.getThreadMXBean();

  private ThreadBean() {}

  public static ThreadMXBean get() {
    return BEAN;
  }
}
