package hmx.fixes.runtime;

import hmx.weave.At;
import hmx.weave.Fix;

/**
 * Suites with mocks fail with "Could not initialize plugin" on the standalone runtime.
 *
 * <p>Mockito 5's defaults attach to the JVM, which the sandbox denies and shading breaks.
 */
@Fix(id = "mockito-defaults", hosts = "development", inSuites = true)
public final class MockitoDefaults {
  private static final String MOCKITO = "org.evosuite.shaded.org.mockito.internal.";

  private MockitoDefaults() {}

  @At.Constant(
      in = "DefaultMockitoPlugins",
      was = MOCKITO + "creation.bytebuddy.InlineByteBuddyMockMaker",
      expect = 2)
  @At.Only(having = "shaded.org.mockito.internal.PremainAttach")
  static final String MAKER = MOCKITO + "creation.bytebuddy.ByteBuddyMockMaker";

  @At.Constant(
      in = "DefaultMockitoPlugins",
      was = MOCKITO + "util.reflection.ModuleMemberAccessor",
      expect = 2)
  @At.Only(having = "shaded.org.mockito.internal.PremainAttach")
  static final String ACCESSOR = MOCKITO + "util.reflection.ReflectionMemberAccessor";
}
