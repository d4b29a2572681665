package hmx.fixes.source;

import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.evosuite.utils.generic.GenericAccessibleObject;

/** A suite calls another overload than the search did, where that one is not public. */
@Fix(id = "hidden-overloads", hosts = "releases")
public final class HiddenOverloads {
  private HiddenOverloads() {}

  /** Filters whether the compiler could take the call for another. */
  @At.Return(in = {"GenericMethod#isOverloaded(List)", "GenericConstructor#isOverloaded(List)"})
  public static boolean exist(boolean arePublic, @At.This GenericAccessibleObject<?> call) {
    Executable callee = (Executable) call.getAccessibleObject();
    boolean exist = arePublic;
    try {
      for (Class<?> type = callee.getDeclaringClass(); type != null; type = type.getSuperclass()) {
        Executable[] others =
            call.isConstructor() ? type.getDeclaredConstructors() : type.getDeclaredMethods();
        for (Executable other : others) {
          exist |= isHiddenRival(other, callee);
        }
      }
      return exist;
    } catch (LinkageError e) {
      return exist;
    }
  }

  private static boolean isHiddenRival(Executable other, Executable callee) {
    return (other.getModifiers() & (Modifier.PUBLIC | Modifier.PRIVATE)) == 0
        && !other.isSynthetic()
        && other.getName().equals(callee.getName())
        && other.getParameterCount() == callee.getParameterCount()
        && !Arrays.equals(other.getParameterTypes(), callee.getParameterTypes());
  }
}
