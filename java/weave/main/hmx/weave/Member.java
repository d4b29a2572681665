package hmx.weave;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Methods by name, as in {@code Properties#setValue(String, Object)}. Without parameters it stands
 * for all overloads, and without a name for all methods. A {@code |} parts several names, or
 * classes of which the first that the host has is meant. A class goes by the end of its name, and
 * the one nearest to the root is meant. One that 1.0.6 lacks needs all of its name after {@code
 * org.evosuite}.
 */
public final class Member {
  public final List<String> owners;

  /** Empty for all. */
  final List<String> names;

  private final String parameters;

  public Member(String text) {
    int hash = text.indexOf('#') < 0 ? text.length() : text.indexOf('#');
    int open = text.indexOf('(') < 0 ? text.length() : text.indexOf('(');
    owners = Arrays.asList(text.substring(0, hash).replace('.', '/').split("\\|"));
    names =
        Arrays.asList(hash < open ? text.substring(hash + 1, open).split("\\|") : new String[0]);
    parameters = text.substring(open);
  }

  /** Those that have code. */
  public List<MethodNode> methodsIn(ClassNode type) {
    List<MethodNode> found = new ArrayList<>();
    for (MethodNode each : type.methods) {
      if (each.instructions.size() > 0 && matches(each.name, each.desc)) {
        found.add(each);
      }
    }
    return found;
  }

  public List<MethodInsnNode> callsIn(MethodNode method) {
    List<MethodInsnNode> found = new ArrayList<>();
    for (AbstractInsnNode each : method.instructions) {
      if (each instanceof MethodInsnNode) {
        MethodInsnNode call = (MethodInsnNode) each;
        if (matches(call.name, call.desc) && isOwner(call.owner)) {
          found.add(call);
        }
      }
    }
    return found;
  }

  boolean isOwner(String type) {
    return owners.contains(type) || owners.contains(type.substring(type.lastIndexOf('/') + 1));
  }

  private boolean matches(String name, String descriptor) {
    return (names.isEmpty() || names.contains("*") || names.contains(name))
        && (parameters.isEmpty() || parameters.equals(spell(descriptor)));
  }

  private static String spell(String descriptor) {
    StringJoiner text = new StringJoiner(", ", "(", ")");
    for (Type each : Type.getArgumentTypes(descriptor)) {
      text.add(each.getClassName().substring(each.getClassName().lastIndexOf('.') + 1));
    }
    return text.toString();
  }
}
