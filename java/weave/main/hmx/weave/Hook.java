package hmx.weave;

import static hmx.weave.Code.staticCall;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** One of our methods, and where each of its arguments comes from. */
final class Hook implements Opcodes {
  final Type result;
  final Type[] parameters;

  /** The owner, the name and the descriptor. Then for each parameter: next, this, .field or 3. */
  private final String[] words;

  Hook(String text) {
    words = text.split(" ");
    result = Type.getReturnType(words[2]);
    parameters = Type.getArgumentTypes(words[2]);
  }

  String sourceOf(int parameter) {
    return words[3 + parameter];
  }

  /**
   * The code that calls it in this method, or null if the types do not fit.
   *
   * @param stacked what is on the stack for it already
   */
  InsnList call(ClassNode type, MethodNode method, Type wanted, Type... stacked) {
    InsnList code = new InsnList();
    int next = 0;
    for (int i = 0; i < parameters.length; i++) {
      String source =
          i < stacked.length ? "" : sourceOf(i).equals("next") ? "" + next++ : sourceOf(i);
      Type given = i < stacked.length ? stacked[i] : load(source, type, method, code);
      if (given == null || !Host.isSubtype(given, parameters[i])) {
        return null;
      }
    }
    code.add(staticCall(words[0], words[1], words[2]));
    boolean fits = Host.isSubtype(result, wanted);
    // A hook cannot name a type that the build lacks.
    if (!fits && result.equals(Type.getType(Object.class)) && wanted.getSort() == Type.OBJECT) {
      code.add(new TypeInsnNode(CHECKCAST, wanted.getInternalName()));
      fits = true;
    }
    return fits && stacked.length <= parameters.length ? code : null;
  }

  private Type load(String source, ClassNode type, MethodNode method, InsnList code) {
    boolean isStatic = (method.access & ACC_STATIC) != 0;
    if (Character.isDigit(source.charAt(0))) {
      Type[] arguments = Type.getArgumentTypes(method.desc);
      int place = Integer.parseInt(source);
      if (place >= arguments.length) {
        return null;
      }
      int slot = isStatic ? 0 : 1;
      for (int i = 0; i < place; i++) {
        slot += arguments[i].getSize();
      }
      code.add(new VarInsnNode(arguments[place].getOpcode(ILOAD), slot));
      return arguments[place];
    }
    code.add(new VarInsnNode(ALOAD, 0));
    if (isStatic || source.equals("this")) {
      return isStatic ? null : Type.getObjectType(type.name);
    }
    String descriptor = Host.typeOfField(type, source.substring(1));
    code.add(new FieldInsnNode(GETFIELD, type.name, source.substring(1), descriptor));
    return descriptor == null ? null : Type.getType(descriptor);
  }
}
