package hmx.suites.write;

import hmx.fixes.Project;
import hmx.probes.objects.Injection;
import hmx.shim.Search;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** What the project calls the parameters of its methods. */
public final class Roles {
  private static final Pattern PROPERTY =
      Pattern.compile("(?:set|with|\\w+By|" + Pattern.quote(Injection.SETTER) + ")(\\w+)");
  private static final Pattern TELLING = Pattern.compile("id|[a-z][A-Za-z]{2,23}");

  private final Map<String, ClassNode> classes = new HashMap<>();

  private Roles() {}

  /** Empty if neither the class file nor the method's name tells. */
  public static String of(Executable callee, int place) {
    if (!Project.owns(callee.getDeclaringClass())) {
      return "";
    }
    Matcher property = PROPERTY.matcher(callee.getName());
    String name = Search.part(Roles.class, Roles::new).declaredName(callee, place);
    if (callee.getParameterCount() == 1
        && property.matches()
        && (Character.isUpperCase(property.group(1).charAt(0))
            || callee.getName().startsWith(Injection.SETTER))) {
      name = Words.lowerFirst(property.group(1));
    }
    return TELLING.matcher(name).matches() ? name : "";
  }

  private String declaredName(Executable callee, int place) {
    boolean isMethod = callee instanceof Method;
    String descriptor =
        isMethod
            ? Type.getMethodDescriptor((Method) callee)
            : Type.getConstructorDescriptor((Constructor<?>) callee);
    int slot = Modifier.isStatic(callee.getModifiers()) ? 0 : 1;
    for (int i = 0; i < place; i++) {
      slot += Type.getArgumentTypes(descriptor)[i].getSize();
    }
    ClassNode owner = classes.computeIfAbsent(callee.getDeclaringClass().getName(), Roles::read);
    for (MethodNode method : owner.methods) {
      if (method.desc.equals(descriptor)
          && method.name.equals(isMethod ? callee.getName() : "<init>")) {
        return nameIn(method, place, slot);
      }
    }
    return "";
  }

  private static String nameIn(MethodNode method, int place, int slot) {
    if (method.parameters != null
        && place < method.parameters.size()
        && method.parameters.get(place).name != null) {
      return method.parameters.get(place).name;
    } else if (method.localVariables != null) {
      for (LocalVariableNode variable : method.localVariables) {
        if (variable.index == slot) {
          return variable.name;
        }
      }
    }
    return "";
  }

  private static ClassNode read(String name) {
    ClassNode type = Project.parse(name, ClassReader.SKIP_FRAMES);
    return type == null ? new ClassNode() : type;
  }
}
