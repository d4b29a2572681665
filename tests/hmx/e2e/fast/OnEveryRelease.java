package hmx.e2e.fast;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A test that runs once for each of {@link Releases#all}. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedTest(name = "on {0}")
@MethodSource("hmx.e2e.fast.Releases#all")
@interface OnEveryRelease {
  /** Named as a class too, so that it is compiled with a test that is run alone. */
  Class<?> SOURCE = Releases.class;
}
