package hmx.fixes.source;

import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;

import com.googlecode.gentyref.GenericTypeReflector;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Member;
import hmx.weave.Rewrite;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.List;
import org.evosuite.testcase.variable.VariableReference;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A test that passes a {@code List<A>} for a {@code List<B>} does not compile, and is dropped. */
@Fix(id = "raw-casts", hosts = "releases")
public final class RawCasts {
  private RawCasts() {}

  /** Filters the text of one argument. */
  public static String argument(
      String text, Type[] parameters, List<VariableReference> arguments, int at) {
    if (text.equals("null") || !clashes(parameters[at], arguments.get(at).getType())) {
      return text;
    }
    return "(" + GenericTypeReflector.erase(parameters[at]).getCanonicalName() + ") " + text;
  }

  private static boolean clashes(Type declared, Type actual) {
    if (!(declared instanceof ParameterizedType) || !isPlain(actual)) {
      return false;
    }
    Type given;
    try {
      given = GenericTypeReflector.getExactSuperType(actual, GenericTypeReflector.erase(declared));
    } catch (RuntimeException e) {
      // The host's types are not all well-formed. Its check of the suite has the last word.
      return false;
    }
    Type[] wanted = ((ParameterizedType) declared).getActualTypeArguments();
    for (int i = 0; given instanceof ParameterizedType && i < wanted.length; i++) {
      Type held = ((ParameterizedType) given).getActualTypeArguments()[i];
      if (isPlain(held) && excludes(wanted[i], GenericTypeReflector.erase(held))) {
        return true;
      }
    }
    return false;
  }

  private static boolean excludes(Type wanted, Class<?> held) {
    if (!(wanted instanceof WildcardType)) {
      return isPlain(wanted) && GenericTypeReflector.erase(wanted) != held;
    }
    WildcardType wildcard = (WildcardType) wanted;
    return Arrays.stream(wildcard.getUpperBounds())
            .anyMatch(
                each -> isPlain(each) && !GenericTypeReflector.erase(each).isAssignableFrom(held))
        || Arrays.stream(wildcard.getLowerBounds())
            .anyMatch(
                each -> isPlain(each) && !held.isAssignableFrom(GenericTypeReflector.erase(each)));
  }

  private static boolean isPlain(Type type) {
    return type instanceof Class || type instanceof ParameterizedType;
  }

  /** The call's argument is {@code parameters.get(i)}, so the last int before it is that index. */
  @At.Rewritten(in = "TestCodeVisitor#getParameterString")
  static final class FilterArguments implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      List<MethodInsnNode> names = new Member("TestCodeVisitor#getVariableName").callsIn(method);
      for (MethodInsnNode name : names) {
        AbstractInsnNode index = name;
        while (index.getOpcode() != ILOAD) {
          index = index.getPrevious();
        }
        method.instructions.insert(
            name, code(load(1), load(2), index.clone(null), hook(RawCasts.class, "argument")));
      }
      return !names.isEmpty();
    }
  }
}
