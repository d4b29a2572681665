package hmx.probes.recipes;

import hmx.fixes.Project;
import hmx.probes.objects.TargetCode;
import hmx.shim.translate.JavaTypes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The classes that the code under test is in, checks for, casts to or names. */
final class NamedClasses {
  /** The class under test and those inside it, hidden ones too. */
  final Set<Class<?>> underTest = new LinkedHashSet<>();

  /** Those and the ones that they name, as far as a test can have them. */
  final Set<Class<?>> usable = new LinkedHashSet<>();

  NamedClasses() {
    Set<String> names = new LinkedHashSet<>();
    for (ClassNode type : TargetCode.read()) {
      RecipeFinder.attempt(() -> load(type.name), each -> true, underTest);
      names.add(type.name);
      type.methods.forEach(method -> names.addAll(namesIn(method)));
    }
    names.forEach(name -> RecipeFinder.attempt(() -> load(name), JavaTypes::isSpelledOut, usable));
    usable.addAll(Arrays.asList(String.class, Integer.class, Object.class));
  }

  private static List<String> namesIn(MethodNode method) {
    List<String> names = new ArrayList<>();
    for (AbstractInsnNode each : method.instructions) {
      if (each.getOpcode() == Opcodes.INSTANCEOF || each.getOpcode() == Opcodes.CHECKCAST) {
        names.add(((TypeInsnNode) each).desc);
      } else if (each instanceof LdcInsnNode && ((LdcInsnNode) each).cst instanceof Type) {
        names.add(((Type) ((LdcInsnNode) each).cst).getInternalName());
      }
    }
    return names;
  }

  static Class<?> load(String name) {
    try {
      ClassLoader loader = Project.loader();
      return Class.forName(name.replace('/', '.'), false, loader);
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
