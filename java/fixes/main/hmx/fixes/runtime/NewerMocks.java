package hmx.fixes.runtime;

import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Fix;
import hmx.weave.Host;

/**
 * A build for JDK 17 fails on an older one, with {@code NoClassDefFoundError:
 * java/util/random/RandomGenerator}.
 */
@Fix(id = "newer-mocks", hosts = "development", when = NewerMocks.Before17.class, inSuites = true)
public final class NewerMocks {
  private NewerMocks() {}

  /** EvoSuite does without a mock that is missing, but not one of a type that the JDK lacks. */
  @At.Call(in = "MockList#addMockIfPresent", to = "Class#forName(String)")
  public static Class<?> loadMock(String name) throws ClassNotFoundException {
    if (name.contains(".java.util.random.")) {
      throw new ClassNotFoundException(name);
    }
    return Class.forName(name);
  }

  static final class Before17 implements Condition {
    @Override
    public boolean holds(Host host) {
      return host.jdk() < 17;
    }
  }
}
