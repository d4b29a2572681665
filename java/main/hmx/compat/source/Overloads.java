package hmx.compat.source;

import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.evosuite.utils.generic.GenericAccessibleObject;

/** The host casts arguments only where a public method has the same name. */
public final class Overloads {
  private Overloads() {}

  /** Filters whether the compiler could take the call for another. */
  public static boolean exist(boolean arePublic, GenericAccessibleObject<?> call) {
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
