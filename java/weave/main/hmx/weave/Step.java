package hmx.weave;

import static hmx.weave.Code.code;
import static hmx.weave.Code.earlyExit;
import static hmx.weave.Code.returnOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Weaves one {@link At shape} into one class. */
final class Step implements Opcodes {
  private final Map<String, String> row;
  private final ClassNode type;
  private final Hook hook;

  private Step(Map<String, String> row, ClassNode type) {
    this.row = row;
    this.type = type;
    hook = row.containsKey("hook") ? new Hook(row.get("hook")) : null;
  }

  /** Returns the number of matches. */
  static int weave(Map<String, String> row, ClassNode type) {
    Step step = new Step(row, type);
    Member in = new Member(row.get("in"));
    if (row.get("at").equals("Added")) {
      return step.add(in.names.get(0));
    } else if (row.containsKey("by") && in.names.isEmpty()) {
      return step.weave(null);
    }
    return in.methodsIn(type).stream().mapToInt(step::weave).sum();
  }

  private int weave(MethodNode method) {
    switch (row.get("at")) {
      case "Rewritten":
        return Patch.make(row.get("by"), Rewrite.class).apply(type, method) ? 1 : 0;
      case "Entry":
        return first(method, hook.call(type, method, Type.VOID_TYPE));
      case "Argument":
        return first(method, filterArgument(method));
      case "SkipIf":
        return first(method, exitIf(hook, method, blankOf(method)));
      case "Shortcut":
        return first(method, shortcut(method));
      case "Body":
        return replaceBody(method);
      case "Return":
        return beforeReturns(method);
      case "Constant":
        return replaceConstant(method);
      default:
        Member to = new Member(row.get("to"));
        return filterStores(method, to)
            + to.callsIn(method).stream().mapToInt(call -> atCall(method, call)).sum();
    }
  }

  private InsnList filterArgument(MethodNode method) {
    Type last = hook.parameters[hook.parameters.length - 1];
    InsnList code = hook.call(type, method, last);
    if (code != null) {
      int slot = ((VarInsnNode) code.getLast().getPrevious()).var;
      code.add(new VarInsnNode(last.getOpcode(ISTORE), slot));
    }
    return code;
  }

  private InsnList exitIf(Hook test, MethodNode method, InsnList result) {
    InsnList verdict = test.call(type, method, Type.BOOLEAN_TYPE);
    if (verdict == null || result == null) {
      return null;
    }
    result.add(returnOf(method));
    return earlyExit(verdict, IFEQ, result);
  }

  private InsnList shortcut(MethodNode method) {
    Type result = Type.getReturnType(method.desc);
    InsnList code = hook.call(type, method, result);
    if (code != null) {
      LabelNode body = new LabelNode();
      code.add(
          code(new InsnNode(DUP), new JumpInsnNode(IFNULL, body), new InsnNode(ARETURN), body));
      code.add(new FrameNode(F_SAME1, 0, null, 1, new Object[] {result.getInternalName()}));
      code.add(new InsnNode(POP));
    }
    return code;
  }

  private int replaceBody(MethodNode method) {
    InsnList code = hook.call(type, method, Type.getReturnType(method.desc));
    if (row.containsKey("onlyIf")) {
      return first(method, exitIf(new Hook(row.get("onlyIf")), method, code));
    }
    // That would undo an earlier patch.
    boolean hasHook =
        Arrays.stream(method.instructions.toArray())
            .anyMatch(
                each ->
                    each instanceof MethodInsnNode
                        && ((MethodInsnNode) each).owner.startsWith("hmx/"));
    return code != null && !hasHook && Code.replaceBody(method, code) ? 1 : 0;
  }

  private int beforeReturns(MethodNode method) {
    Type result = Type.getReturnType(method.desc);
    return filter(method, result) != null
            && Code.beforeReturns(method, () -> filter(method, result))
        ? 1
        : 0;
  }

  /** A hook without a result leaves the value alone. */
  private InsnList filter(MethodNode method, Type value) {
    return hook.result.equals(Type.VOID_TYPE)
        ? hook.call(type, method, Type.VOID_TYPE)
        : hook.call(type, method, value, value);
  }

  private int atCall(MethodNode method, MethodInsnNode call) {
    List<Type> operands = new ArrayList<>(Arrays.asList(Type.getArgumentTypes(call.desc)));
    if (call.getOpcode() != INVOKESTATIC) {
      operands.add(0, Type.getObjectType(call.owner));
    }
    Type result = Type.getReturnType(call.desc);
    if (row.get("at").equals("Operand")) {
      return after(method, call.getPrevious(), filter(method, operands.get(operands.size() - 1)));
    } else if (row.get("at").equals("AfterCall")) {
      return after(method, call, filter(method, result));
    }
    int matches =
        after(method, call, hook.call(type, method, result, operands.toArray(new Type[0])));
    if (matches > 0) {
      method.instructions.remove(call);
    }
    return matches;
  }

  private int filterStores(MethodNode method, Member field) {
    int matches = 0;
    for (AbstractInsnNode each : method.instructions.toArray()) {
      FieldInsnNode store = each.getOpcode() == PUTFIELD ? (FieldInsnNode) each : null;
      if (store != null && field.names.contains(store.name) && field.isOwner(store.owner)) {
        matches += after(method, store.getPrevious(), filter(method, Type.getType(store.desc)));
      }
    }
    return matches;
  }

  private int replaceConstant(MethodNode method) {
    int matches = 0;
    for (AbstractInsnNode each : method.instructions) {
      if (each instanceof LdcInsnNode && row.get("was").equals(((LdcInsnNode) each).cst)) {
        ((LdcInsnNode) each).cst = row.get("constant");
        matches++;
      }
    }
    return matches;
  }

  private int add(String name) {
    List<Type> parameters = new ArrayList<>();
    for (int i = 0; i < hook.parameters.length; i++) {
      if (hook.sourceOf(i).equals("next")) {
        parameters.add(hook.parameters[i]);
      }
    }
    String descriptor = Type.getMethodDescriptor(hook.result, parameters.toArray(new Type[0]));
    MethodNode method = Code.addMethod(type, name, descriptor);
    method.access |= parameters.size() == hook.parameters.length ? ACC_STATIC : 0;
    return first(method, hook.call(type, method, hook.result));
  }

  private static InsnList blankOf(MethodNode method) {
    int exit = returnOf(method).getOpcode();
    return exit == RETURN ? code() : code(new InsnNode(exit == ARETURN ? ACONST_NULL : ICONST_0));
  }

  private static int first(MethodNode method, InsnList code) {
    if (code != null) {
      method.instructions.insert(code);
    }
    return code == null ? 0 : 1;
  }

  private static int after(MethodNode method, AbstractInsnNode place, InsnList code) {
    if (code != null) {
      method.instructions.insert(place, code);
    }
    return code == null ? 0 : 1;
  }
}
