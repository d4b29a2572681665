package hmx.fixes.jdk;

import hmx.weave.At;
import hmx.weave.Fix;

/** EvoSuite tries to mock sealed types, and logs an error. */
@Fix(id = "sealed-types", minJdk = 17)
public final class SealedTypes {
  private SealedTypes() {}

  /** Neither kind of type can have a mock for a subclass. */
  @At.Call(in = "FunctionalMockStatement#canBeFunctionalMockedIncludingSUT", to = "Class#isEnum")
  public static boolean isEnumOrSealed(Class<?> type) throws ReflectiveOperationException {
    return type.isEnum() || (Boolean) Class.class.getMethod("isSealed").invoke(type);
  }
}
