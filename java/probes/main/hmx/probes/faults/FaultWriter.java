package hmx.probes.faults;

import hmx.agent.Options;
import hmx.shim.Search;
import hmx.weave.At;
import hmx.weave.Seam;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.evosuite.shaded.org.objectweb.asm.Opcodes;
import org.evosuite.shaded.org.objectweb.asm.Type;
import org.evosuite.shaded.org.objectweb.asm.tree.AbstractInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.FieldInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.InsnList;
import org.evosuite.shaded.org.objectweb.asm.tree.InsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.IntInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.JumpInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.LabelNode;
import org.evosuite.shaded.org.objectweb.asm.tree.LdcInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.MethodInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.MethodNode;
import org.evosuite.shaded.org.objectweb.asm.tree.TypeInsnNode;
import org.evosuite.shaded.org.objectweb.asm.tree.VarInsnNode;

/**
 * Adds the faults to a method of the class under test. It comes after the host has found its goals
 * and mutants, and before the host computes the frames. So it uses the host's ASM.
 */
@Seam(id = "faults", hosts = "releases", when = Options.Sharpening.class, required = false)
public final class FaultWriter implements Opcodes {
  private static final String ANALYSIS = "MutationInstrumentation#analyze";
  private static final String FAULTS = Type.getInternalName(Faults.class);
  private static final String OBJECT = "java/lang/Object";
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}(\\.\\d{1,18})?");

  /** Well within the JVM's limit on a method, and within the size up to which it compiles one. */
  private static final int MOST_INSTRUCTIONS = 2500;

  private static final int FEWEST_ADDED = 400;
  private static final int NEVER_PAST = 12_000;

  private final Sites sites = Search.part(Sites.class, Sites::new);
  private final MethodNode method;

  /** Without the host's mutants. */
  private final AbstractInsnNode[] original;

  private int firstFree;

  private FaultWriter(MethodNode method) {
    this.method = method;
    original = method.instructions.toArray();
  }

  @At.Entry(in = ANALYSIS)
  public static void begin(@At.Arg(1) MethodNode method) {
    Search.keep(new FaultWriter(method));
  }

  /** The host loads the classes again for its later phases, which have no use for faults. */
  @At.Return(in = ANALYSIS)
  public static void end() {
    FaultWriter writer = Search.take(FaultWriter.class);
    if (Search.phase() != Search.Phase.AFTER
        && !writer.method.name.matches("<clinit>|__STATIC_RESET")) {
      writer.write();
    }
  }

  private void write() {
    firstFree = method.maxLocals;
    for (AbstractInsnNode each : method.instructions.toArray()) {
      firstFree =
          each instanceof VarInsnNode
              ? Math.max(firstFree, ((VarInsnNode) each).var + 2)
              : firstFree;
    }
    int most =
        Math.min(
            NEVER_PAST, Math.max(MOST_INSTRUCTIONS, method.instructions.size() + FEWEST_ADDED));
    for (int i = 0; i + 1 < original.length && method.instructions.size() < most; i++) {
      AbstractInsnNode each = original[i];
      int opcode = each.getOpcode();
      if (opcode == INVOKESPECIAL && ((MethodInsnNode) each).name.equals("<init>")) {
        writeSwaps((MethodInsnNode) each);
      } else if (each instanceof MethodInsnNode) {
        writeCall(
            (MethodInsnNode) each,
            original[i + 1].getOpcode() == POP || original[i + 1].getOpcode() == POP2);
      } else if (opcode == IFEQ || opcode == IFNE || opcode == IFNULL || opcode == IFNONNULL) {
        method.instructions.insertBefore(
            each, filter("guard", opcode <= IFNE ? "I" : "L" + OBJECT + ";"));
        sites.add();
      } else if (opcode == LMUL || opcode == LADD || opcode == LSHL || opcode == DDIV) {
        method.instructions.insert(each, filter("narrow", opcode == DDIV ? "D" : "J"));
      } else if (constantClassOf(each) != null) {
        InsnList code = filter("constant", "L" + OBJECT + ";");
        code.add(new TypeInsnNode(CHECKCAST, constantClassOf(each)));
        method.instructions.insert(each, code);
      }
    }
  }

  /** Null unless it loads a number as text, or what may be an enum's constant or an amount. */
  private static String constantClassOf(AbstractInsnNode instruction) {
    if (instruction instanceof LdcInsnNode) {
      Object value = ((LdcInsnNode) instruction).cst;
      return value instanceof String && NUMBER.matcher((String) value).matches()
          ? "java/lang/String"
          : null;
    } else if (instruction.getOpcode() != GETSTATIC) {
      return null;
    }
    FieldInsnNode field = (FieldInsnNode) instruction;
    boolean suits =
        (field.desc.equals("L" + field.owner + ";")
                && !field.owner.equals("java/math/RoundingMode"))
            || field.desc.matches("Ljava/(math/BigDecimal|time/Duration);");
    return suits ? Type.getType(field.desc).getInternalName() : null;
  }

  private InsnList filter(String name, String type) {
    return hook(name, type, type, sites.add());
  }

  /** Reflection cannot make a constructor's call either, so its arguments are filtered. */
  private void writeSwaps(MethodInsnNode call) {
    List<Type> arguments = Arrays.asList(Type.getArgumentTypes(call.desc));
    for (int second = 1; second < arguments.size(); second++) {
      Type type = arguments.get(second);
      if (!type.equals(arguments.get(second - 1))
          || !type.getDescriptor().matches("[IJZ]|Ljava/.*")) {
        continue;
      }
      String filtered =
          type.getSort() == Type.OBJECT
              ? "L" + OBJECT + ";"
              : type.getSort() == Type.LONG ? "J" : "I";
      int mutant = sites.add();
      InsnList code = new InsnList();
      for (int i = arguments.size() - 1; i >= second - 1; i--) {
        code.add(local(arguments, i, ISTORE));
      }
      for (int i = second - 1; i < arguments.size(); i++) {
        code.add(local(arguments, i, ILOAD));
        if (i <= second) {
          code.add(local(arguments, 2 * second - 1 - i, ILOAD));
          code.add(hook("swap", filtered + filtered, filtered, mutant));
          code.add(type.getSort() == Type.OBJECT ? unboxing(type) : new InsnList());
        }
      }
      method.instructions.insertBefore(call, code);
    }
  }

  private void writeCall(MethodInsnNode call, boolean isUnused) {
    boolean isStatic = call.getOpcode() == INVOKESTATIC;
    // Reflection cannot make the call of an overridden method.
    boolean isSpecial = call.getOpcode() == INVOKESPECIAL && call.name.equals(method.name);
    List<CallFault> faults =
        isSpecial
            ? Collections.emptyList()
            : CallFaults.of(call.owner, call.name, call.desc, isStatic, isUnused);
    if (faults.isEmpty()) {
      return;
    }
    int site = sites.add(call.owner, call.name, call.desc, faults);
    List<Type> operands = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(call.desc)));
    if (!isStatic) {
      operands.add(0, Type.getObjectType(call.owner));
    }
    LabelNode reload = new LabelNode();
    LabelNode right = new LabelNode();
    LabelNode end = new LabelNode();
    InsnList code = hook("attends", "", "Z", site);
    code.add(new JumpInsnNode(IFEQ, right));
    for (int i = operands.size() - 1; i >= 0; i--) {
      code.add(local(operands, i, ISTORE));
    }
    code.add(asArray(operands));
    code.add(new InsnNode(DUP));
    code.add(hook("intercepts", "[L" + OBJECT + ";", "Z", site));
    code.add(new JumpInsnNode(IFEQ, reload));
    code.add(hook("call", "[L" + OBJECT + ";", "L" + OBJECT + ";", site));
    code.add(unboxing(Type.getReturnType(call.desc)));
    code.add(new JumpInsnNode(GOTO, end));
    code.add(reload);
    code.add(new InsnNode(POP));
    for (int i = 0; i < operands.size(); i++) {
      code.add(local(operands, i, ILOAD));
    }
    code.add(right);
    method.instructions.insertBefore(call, code);
    method.instructions.insert(call, end);
  }

  private InsnList asArray(List<Type> operands) {
    InsnList code = new InsnList();
    code.add(new IntInsnNode(SIPUSH, operands.size()));
    code.add(new TypeInsnNode(ANEWARRAY, OBJECT));
    for (int i = 0; i < operands.size(); i++) {
      Type type = operands.get(i);
      code.add(new InsnNode(DUP));
      code.add(new IntInsnNode(SIPUSH, i));
      code.add(local(operands, i, ILOAD));
      if (type.getSort() < Type.ARRAY) {
        code.add(
            new MethodInsnNode(
                INVOKESTATIC,
                boxOf(type),
                "valueOf",
                "(" + type + ")L" + boxOf(type) + ";",
                false));
      }
      code.add(new InsnNode(AASTORE));
    }
    return code;
  }

  private static InsnList unboxing(Type type) {
    InsnList code = new InsnList();
    if (type.getSort() == Type.VOID) {
      code.add(new InsnNode(POP));
    } else if (type.getSort() >= Type.ARRAY) {
      code.add(new TypeInsnNode(CHECKCAST, type.getInternalName()));
    } else {
      code.add(new TypeInsnNode(CHECKCAST, boxOf(type)));
      code.add(
          new MethodInsnNode(
              INVOKEVIRTUAL, boxOf(type), type.getClassName() + "Value", "()" + type, false));
    }
    return code;
  }

  private static String boxOf(Type primitive) {
    return "java/lang/"
        + new String[] {
              "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double"
            }
            [primitive.getSort() - Type.BOOLEAN];
  }

  private VarInsnNode local(List<Type> operands, int place, int opcode) {
    return new VarInsnNode(operands.get(place).getOpcode(opcode), firstFree + 2 * place);
  }

  private static InsnList hook(String name, String argument, String result, int mutant) {
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(mutant));
    code.add(new MethodInsnNode(INVOKESTATIC, FAULTS, name, "(" + argument + "I)" + result, false));
    return code;
  }
}
