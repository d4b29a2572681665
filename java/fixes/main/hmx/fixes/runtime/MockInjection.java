package hmx.fixes.runtime;

import hmx.weave.At;
import hmx.weave.Fix;

/** No mocks: "Cannot define class using reflection". */
@Fix(id = "mock-injection", hosts = "1.0.6", minJdk = 9, inSuites = true)
public final class MockInjection {
  private MockInjection() {}

  @At.Call(
      in = "ClassInjector$UsingReflection$Dispatcher$CreationAction",
      to = "JavaModule#isSupported")
  public static boolean hasModules() {
    return false;
  }
}
