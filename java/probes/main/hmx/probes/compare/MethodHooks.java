package hmx.probes.compare;

import static hmx.weave.Code.code;

import hmx.probes.objects.OwnCode;
import hmx.probes.objects.TargetCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;

/**
 * Puts a call of {@link Recorder} before each comparison and allocation of one method. None adds a
 * branch.
 */
final class MethodHooks implements Opcodes {
  private static final String MOCKS = "org/evosuite/runtime/mock/";
  private static final int SITES = Integer.MAX_VALUE >> 1;
  private static final int MOST_CASES = 256;
  private static final int LONGEST_CASE = 64;

  private final ClassNode type;
  private final MethodNode method;
  private final AbstractInsnNode[] instructions;

  /** In the class under test the host's own probes report the jumps, and its mutants add more. */
  private final boolean traced;

  private int site;

  MethodHooks(ClassNode type, MethodNode method) {
    this.type = type;
    this.method = method;
    instructions = method.instructions.toArray();
    traced = Arrays.stream(instructions).anyMatch(MethodHooks::isProbe);
    boolean isNear =
        TargetCode.has(type.name)
            || (OwnCode.has(type.name.replace('/', '.')) && TargetCode.calls(method.name));
    // Like those of the host's probes, a site near the class under test is negative.
    site =
        (31 * (type.name + method.name + method.desc).hashCode() & SITES)
            | (isNear ? Integer.MIN_VALUE : 0);
  }

  void write() {
    // A static initializer runs once, whatever the test's data.
    if (method.name.equals("<clinit>") || method.name.equals("__STATIC_RESET")) {
      return;
    }
    for (AbstractInsnNode instruction : instructions) {
      if (Sizes.takesLength(instruction)) {
        method.instructions.insertBefore(
            instruction, code(new InsnNode(DUP), Operands.call("length", "(I)V")));
      }
      InsnList hook = null;
      if (instruction instanceof MethodInsnNode) {
        method.instructions.insertBefore(
            instruction, Addresses.checksFor((MethodInsnNode) instruction, method));
        hook = forCall((MethodInsnNode) instruction);
      } else if (instruction.getOpcode() == ISUB && readsCharacter(instruction.getPrevious())) {
        // As in a binary search among words.
        hook = copying(DUP2, "ints", "(III)V");
      } else if (!traced) {
        hook = forJump(instruction);
      }
      if (hook != null) {
        method.instructions.insertBefore(instruction, hook);
      }
    }
  }

  private InsnList forJump(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (opcode >= LCMP && opcode <= DCMPG) {
      Type number =
          opcode == LCMP ? Type.LONG_TYPE : opcode <= FCMPG ? Type.FLOAT_TYPE : Type.DOUBLE_TYPE;
      WatchedCall both = new WatchedCall(Kind.EQUAL, "", "", 0, 1, null);
      return new Operands(method, Arrays.asList(number, number), false).record(both, null, ++site);
    } else if (opcode >= IFEQ && opcode <= IFLE) {
      return copying(DUP, opcode <= IFNE ? "zero" : "sign", "(II)V");
    } else if (opcode >= IF_ICMPEQ && opcode <= IF_ICMPLE) {
      return copying(DUP2, "ints", "(III)V");
    } else if (opcode == IF_ACMPEQ || opcode == IF_ACMPNE) {
      return copying(DUP2, "same", "(Ljava/lang/Object;Ljava/lang/Object;I)V");
    } else if (opcode == IFNULL || opcode == IFNONNULL) {
      return copying(DUP, "absent", "(Ljava/lang/Object;I)V");
    } else if (opcode == TABLESWITCH || opcode == LOOKUPSWITCH) {
      return forCases(Type.INT_TYPE, keys(instruction).mapToObj(String::valueOf));
    }
    return null;
  }

  /** The host turns a call of a class that it mocks into a static call of the mock. */
  private InsnList forCall(MethodInsnNode call) {
    String owner = call.owner;
    String name = call.name;
    if (owner.startsWith(MOCKS)) {
      owner = owner.substring(MOCKS.length()).replace("/Mock", "/");
      name = owner.endsWith("/" + name) ? "<init>" : name;
    }
    if (name.equals("hashCode") && owner.equals("java/lang/String")) {
      return forCases(Type.getType(String.class), stringCases());
    }
    List<Type> operands = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(call.desc)));
    boolean hasReceiver = call.getOpcode() != INVOKESTATIC && !call.name.equals("<init>");
    if (hasReceiver) {
      operands.add(0, Type.getObjectType(call.owner));
    }
    WatchedCall hook = WatchedCalls.find(owner, name, operands);
    // Code for Java 1.4 cannot name a class as a constant.
    if (hook == null || (hook.kind == Kind.CONSTANT && (type.version & 0xFFFF) < V1_5)) {
      return null;
    }
    Object constant = hook.constant == null ? Type.getObjectType(owner) : hook.constant;
    return new Operands(method, operands, hasReceiver).record(hook, constant, ++site);
  }

  private InsnList forCases(Type subject, Stream<String> cases) {
    String list = cases.limit(MOST_CASES).map(each -> each + '\0').collect(Collectors.joining());
    WatchedCall hook = new WatchedCall(Kind.CASE, "", "", 0, WatchedCall.NONE, list);
    return list.isEmpty()
        ? null
        : new Operands(method, Arrays.asList(subject), true).record(hook, list, ++site);
  }

  /** A switch on strings is one on their hash codes, and the strings are constants further on. */
  private Stream<String> stringCases() {
    Set<Integer> keys =
        Arrays.stream(instructions)
            .flatMapToInt(MethodHooks::keys)
            .boxed()
            .collect(Collectors.toSet());
    return Arrays.stream(instructions)
        .map(each -> each instanceof LdcInsnNode ? ((LdcInsnNode) each).cst : null)
        .filter(constant -> constant instanceof String && keys.contains(constant.hashCode()))
        .map(String.class::cast)
        .filter(text -> text.length() <= LONGEST_CASE)
        .distinct();
  }

  private static IntStream keys(AbstractInsnNode instruction) {
    if (instruction instanceof LookupSwitchInsnNode) {
      return ((LookupSwitchInsnNode) instruction).keys.stream().mapToInt(Integer::intValue);
    } else if (instruction instanceof TableSwitchInsnNode) {
      TableSwitchInsnNode table = (TableSwitchInsnNode) instruction;
      return IntStream.rangeClosed(table.min, table.max)
          .filter(key -> table.labels.get(key - table.min) != table.dflt);
    }
    return IntStream.empty();
  }

  private InsnList copying(int duplicate, String name, String descriptor) {
    return code(new InsnNode(duplicate), new LdcInsnNode(++site), Operands.call(name, descriptor));
  }

  private static boolean readsCharacter(AbstractInsnNode instruction) {
    return instruction.getOpcode() == CALOAD
        || instruction.getOpcode() == BALOAD
        || (instruction instanceof MethodInsnNode
            && ((MethodInsnNode) instruction).name.equals("charAt"));
  }

  private static boolean isProbe(AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode)) {
      return false;
    }
    MethodInsnNode call = (MethodInsnNode) instruction;
    return call.owner.startsWith("org/evosuite/")
        && (call.name.equals("passedBranch") || call.name.equals("passedMutation"));
  }
}
