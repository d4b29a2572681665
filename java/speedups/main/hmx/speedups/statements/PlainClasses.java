package hmx.speedups.statements;

import hmx.weave.At;
import hmx.weave.SpeedUp;
import java.lang.reflect.Type;

/** Whether a class is generic is worked out once. */
@SpeedUp(id = "fast-plain-classes")
public final class PlainClasses {
  private static final ClassValue<Boolean> PLAIN =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return type.getTypeParameters().length == 0
              && (type.getEnclosingClass() == null || get(type.getEnclosingClass()));
        }
      };

  private PlainClasses() {}

  /** Whether it is a class, and neither it nor one around it is generic. */
  @At.SkipIf(
      in = {
        "GenericAccessibleObject#isMissingTypeParameters",
        "utils.generic.GenericClassUtils|GenericClass#isMissingTypeParameters"
      })
  public static boolean isPlainClass(Type type) {
    return type instanceof Class && PLAIN.get((Class<?>) type);
  }
}
