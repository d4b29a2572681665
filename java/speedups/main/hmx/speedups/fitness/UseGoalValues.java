package hmx.speedups.fitness;

import static hmx.weave.Code.addMethod;
import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;
import static hmx.weave.Code.replaceBody;
import static hmx.weave.Code.virtual;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Declares a chromosome's two maps of fitness as plain maps, and puts ours in them. */
@Fix.PartOf(Ranking.class)
@At.Rewritten(in = "ga.Chromosome")
final class UseGoalValues implements Rewrite {
  private static final String MAP = "java/util/Map";
  private static final String LINKED_MAP = "java/util/LinkedHashMap";
  private static final List<String> FITNESS_MAPS =
      Arrays.asList("fitnessValues", "previousFitnessValues");

  @Override
  public boolean apply(ClassNode chromosome, MethodNode none) {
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
        } else if (instruction.getOpcode() == INVOKEVIRTUAL
            && ((MethodInsnNode) instruction).owner.equals(LINKED_MAP)) {
          MethodInsnNode call = (MethodInsnNode) instruction;
          call.setOpcode(INVOKEINTERFACE);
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
    if (store.getOpcode() != PUTFIELD
        || !FITNESS_MAPS.contains(store.name)
        || store.getPrevious().getOpcode() != INVOKESPECIAL) {
      return false;
    }
    MethodInsnNode constructor = (MethodInsnNode) store.getPrevious();
    constructor.owner = Type.getInternalName(GoalValues.class);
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
          new Handle(H_INVOKEINTERFACE, MAP, target.getName(), target.getDesc(), true);
    }
  }

  @At.Rewritten(in = "ga.FitnessFunction")
  static final class NumberGoals implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      MethodNode number = addMethod(type, "goalNumber", "()I");
      number.access = ACC_PUBLIC | ACC_FINAL;
      replaceBody(number, code(load(0), hook(GoalValues.class, "number")));
      type.interfaces.add(Type.getInternalName(Numbered.class));
      return new Remembered().apply(type, number);
    }
  }

  /** A hook could ask for the number only through the interface, which is slower. */
  @At.Rewritten(in = "ga.Chromosome#getFitness(FitnessFunction)")
  static final class ReadTable implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      InsnList code = code(load(0), load(1), load(1));
      code.add(virtual("org/evosuite/ga/FitnessFunction", "goalNumber", "()I"));
      code.add(
          code(load(0), new FieldInsnNode(GETFIELD, type.name, "fitnessValues", "L" + MAP + ";")));
      code.add(hook(Ranking.class, "fitness"));
      return replaceBody(method, code);
    }
  }
}
