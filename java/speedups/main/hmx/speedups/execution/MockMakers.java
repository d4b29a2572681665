package hmx.speedups.execution;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.util.concurrent.atomic.AtomicReference;
import org.evosuite.shaded.org.objenesis.instantiator.ObjectInstantiator;

/**
 * The instances of a mock share one generated constructor.
 *
 * <p>The host turns the library's own cache off, since it goes by name and there is a class for
 * each loader.
 */
@SpeedUp(id = "fast-mock-makers")
public final class MockMakers {
  private static final ClassValue<AtomicReference<ObjectInstantiator<?>>> KEPT =
      new ClassValue<AtomicReference<ObjectInstantiator<?>>>() {
        @Override
        protected AtomicReference<ObjectInstantiator<?>> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  private MockMakers() {}

  @At.Return(in = "ObjenesisBase#getInstantiatorOf")
  public static ObjectInstantiator<?> keep(ObjectInstantiator<?> maker, Class<?> type) {
    KEPT.get(type).set(maker);
    return maker;
  }

  @At.Shortcut(in = "ObjenesisBase#getInstantiatorOf")
  public static ObjectInstantiator<?> find(Class<?> type) {
    return KEPT.get(type).get();
  }
}
