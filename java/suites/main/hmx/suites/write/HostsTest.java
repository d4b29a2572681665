package hmx.suites.write;

import org.evosuite.testcase.TestCase;

/** A test, and where the host's source has it. */
public final class HostsTest {
  public final TestCase test;
  final Manner manner;

  /** The indices of its signature and its closing brace. */
  final int start;

  public int end;

  /** The host's, until the suite is rewritten. */
  public String name;

  public HostsTest(TestCase test, Manner manner, String name, int start) {
    this.test = test;
    this.manner = manner;
    this.name = name;
    this.start = start;
  }
}
