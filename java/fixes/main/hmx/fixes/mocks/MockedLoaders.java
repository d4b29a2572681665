package hmx.fixes.mocks;

import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Type;

/** From JDK 9, using a mock of a class loader crashes the JVM. */
@Fix(id = "mocked-loaders")
public final class MockedLoaders {
  private MockedLoaders() {}

  /** No constructor has run for a mock, and from JDK 9 the JVM counts on a loader's fields. */
  @At.SkipIf(in = "FunctionalMockStatement#canBeFunctionalMockedIncludingSUT")
  public static boolean isClassLoader(Type type) {
    return type instanceof Class && ClassLoader.class.isAssignableFrom((Class<?>) type);
  }
}
