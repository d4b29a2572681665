package hmx.fast.execution;

import java.util.concurrent.atomic.AtomicReference;
import org.evosuite.shaded.org.objenesis.instantiator.ObjectInstantiator;

/**
 * Keeps what makes a mock's instances, for which the JDK would generate a class each time. The host
 * turns the library's own cache off, since it goes by name and there is a class for each loader.
 */
public final class MockMakers {
  private static final ClassValue<AtomicReference<ObjectInstantiator<?>>> KEPT =
      new ClassValue<AtomicReference<ObjectInstantiator<?>>>() {
        @Override
        protected AtomicReference<ObjectInstantiator<?>> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  private MockMakers() {}

  public static ObjectInstantiator<?> find(Object library, Class<?> type) {
    return KEPT.get(type).get();
  }

  public static ObjectInstantiator<?> keep(
      ObjectInstantiator<?> maker, Object library, Class<?> type) {
    KEPT.get(type).set(maker);
    return maker;
  }
}
