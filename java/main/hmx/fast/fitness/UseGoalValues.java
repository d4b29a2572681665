package hmx.fast.fitness;

import static hmx.patch.Rewrites.call;

import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Declares a chromosome's two maps of fitness as plain maps, and puts ours in them. */
final class UseGoalValues implements Rewrite {
  private static final String MAP = "java/util/Map";
  private static final String LINKED_MAP = "java/util/LinkedHashMap";
  private static final List<String> FITNESS_MAPS =
      Arrays.asList("fitnessValues", "previousFitnessValues");

  @Override
  public boolean apply(ClassNode chromosome) {
    for (FieldNode field : chromosome.fields) {
      field.desc = typeOf(field.name, field.desc);
    }
    int replaced = 0;
    for (MethodNode method : chromosome.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof FieldInsnNode) {
          FieldInsnNode access = (FieldInsnNode) instruction;
          access.desc = typeOf(access.name, access.desc);
          replaced += replaceNewMap(access) ? 1 : 0;
        } else if (instruction.getOpcode() == Opcodes.INVOKEVIRTUAL
            && ((MethodInsnNode) instruction).owner.equals(LINKED_MAP)) {
          MethodInsnNode call = (MethodInsnNode) instruction;
          call.setOpcode(Opcodes.INVOKEINTERFACE);
          call.owner = MAP;
          call.itf = true;
        } else if (instruction instanceof InvokeDynamicInsnNode) {
          referToMap((InvokeDynamicInsnNode) instruction);
        }
      }
    }
    return replaced == FITNESS_MAPS.size();
  }

  private static boolean replaceNewMap(FieldInsnNode store) {
    if (store.getOpcode() != Opcodes.PUTFIELD
        || !FITNESS_MAPS.contains(store.name)
        || store.getPrevious().getOpcode() != Opcodes.INVOKESPECIAL) {
      return false;
    }
    MethodInsnNode constructor = (MethodInsnNode) store.getPrevious();
    constructor.owner = "hmx/fast/fitness/GoalValues";
    ((TypeInsnNode) constructor.getPrevious().getPrevious()).desc = constructor.owner;
    return true;
  }

  private static String typeOf(String field, String declared) {
    return FITNESS_MAPS.contains(field) ? "Ljava/util/Map;" : declared;
  }

  /** For a method reference, such as {@code fitnessValues::get}. */
  private static void referToMap(InvokeDynamicInsnNode reference) {
    if (reference.desc.contains(LINKED_MAP)) {
      Handle target = (Handle) reference.bsmArgs[1];
      reference.desc = reference.desc.replace(LINKED_MAP, MAP);
      reference.bsmArgs[1] =
          new Handle(Opcodes.H_INVOKEINTERFACE, MAP, target.getName(), target.getDesc(), true);
    }
  }
}
