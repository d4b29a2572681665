package hmx.probes.objects;

import hmx.fixes.Project;
import hmx.shim.Search;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.evosuite.Properties;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InnerClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The class under test and those inside it, as they were compiled. */
public final class TargetCode {
  private final Set<String> called = new HashSet<>();

  private TargetCode() {
    for (ClassNode type : read()) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode each : method.instructions) {
          if (each instanceof MethodInsnNode) {
            called.add(((MethodInsnNode) each).name);
          }
        }
      }
    }
  }

  /** By its name in a class file. */
  public static boolean has(String name) {
    return (name + "$").startsWith(Properties.TARGET_CLASS.replace('.', '/') + "$");
  }

  /** Whether it calls any method of that name. */
  public static boolean calls(String name) {
    TargetCode code = Search.part(TargetCode.class, TargetCode::new);
    return code.called.contains(name);
  }

  /** A class that cannot be read is left out. */
  public static List<ClassNode> read() {
    String target = Properties.TARGET_CLASS.replace('.', '/');
    Set<String> seen = new HashSet<>();
    List<ClassNode> types = new ArrayList<>(read(target));
    for (int i = 0; i < types.size(); i++) {
      for (InnerClassNode inner : types.get(i).innerClasses) {
        if (inner.name.startsWith(target + "$") && seen.add(inner.name)) {
          types.addAll(read(inner.name));
        }
      }
    }
    return types;
  }

  private static List<ClassNode> read(String name) {
    ClassNode type = Project.parse(name, ClassReader.SKIP_FRAMES);
    return type == null ? Collections.emptyList() : Collections.singletonList(type);
  }
}
