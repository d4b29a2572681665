package hmx.patch;

import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * The usual shapes of a rewrite. All leave the frames valid.
 *
 * <p>A method is named by its name, optionally with the start of its descriptor, as in {@code
 * setValue(Ljava/lang/String;}. A call is named likewise, after its owner and a dot. An empty name
 * stands for every method. A hook is a public static method, named as {@code
 * owner.name(descriptor)}: naming it by its class would load the host too early.
 */
public final class Rewrites {
  private Rewrites() {}

  /** Applies {@code change} to every method so named; it returns whether it found its target. */
  public static Rewrite inMethod(String method, Predicate<MethodNode> change) {
    String prefix = method.isEmpty() || method.contains("(") ? method : method + "(";
    return type -> {
      boolean found = false;
      for (MethodNode each : type.methods) {
        if ((each.name + each.desc).startsWith(prefix) && each.instructions.size() > 0) {
          found |= change.test(each);
        }
      }
      return found;
    };
  }

  /** Calls the hook first, with as many of the method's leading arguments as it takes. */
  public static Rewrite onEntry(String method, String hook) {
    return atStart(method, each -> callWithArguments(each, hook));
  }

  /** Calls the hook first, with the method's receiver and then its leading arguments. */
  public static Rewrite onEntryWithThis(String method, String hook) {
    return atStart(method, each -> callWithLocals(0, hook));
  }

  /** Like {@link #onEntry}, and the hook's result replaces the last argument that it took. */
  public static Rewrite filterArgument(String method, String hook) {
    return atStart(
        method,
        each -> {
          InsnList code = callWithArguments(each, hook);
          VarInsnNode last = (VarInsnNode) code.getLast().getPrevious();
          int store = Type.getReturnType(call(hook).desc).getOpcode(Opcodes.ISTORE);
          code.add(new VarInsnNode(store, last.var));
          return code;
        });
  }

  /**
   * Returns at once, with nothing, 0 or null, if the hook says so. Arguments as in {@link
   * #onEntry}.
   */
  public static Rewrite skipIf(String method, String hook) {
    return atStart(
        method, each -> earlyExit(callWithArguments(each, hook), Opcodes.IFEQ, returnBlank(each)));
  }

  /** Like {@link #skipIf}, with the receiver as the hook's first argument. */
  public static Rewrite skipIfWithThis(String method, String hook) {
    return atStart(
        method, each -> earlyExit(callWithLocals(0, hook), Opcodes.IFEQ, returnBlank(each)));
  }

  /**
   * Returns the object that the hook gives, unless that is null. The hook takes the receiver, if
   * any, and the leading arguments.
   */
  public static Rewrite shortcut(String method, String hook) {
    return atStart(
        method,
        each -> {
          LabelNode body = new LabelNode();
          Object[] result = {Type.getReturnType(each.desc).getInternalName()};
          InsnList code = callWithLocals(0, hook);
          code.add(
              code(
                  new InsnNode(Opcodes.DUP),
                  new JumpInsnNode(Opcodes.IFNULL, body),
                  new InsnNode(Opcodes.ARETURN),
                  body,
                  new FrameNode(Opcodes.F_SAME1, 0, null, 1, result),
                  new InsnNode(Opcodes.POP)));
          return code;
        });
  }

  /** Code for a method's start: the test, a jump to the body, and else the exit, which returns. */
  public static InsnList earlyExit(InsnList test, int jumpToBody, InsnList exit) {
    LabelNode body = new LabelNode();
    test.add(new JumpInsnNode(jumpToBody, body));
    test.add(exit);
    test.add(body);
    test.add(new FrameNode(Opcodes.F_SAME, 0, null, 0, null));
    // The body may start with a frame of its own, and two cannot share an offset.
    test.add(new InsnNode(Opcodes.NOP));
    return test;
  }

  /** Passes the method's result through the hook. */
  public static Rewrite filterResult(String method, String hook) {
    return atReturns(method, () -> code(call(hook)));
  }

  /** Like {@link #filterResult}. After the result, the hook takes the receiver and arguments. */
  public static Rewrite filterResultWithThis(String method, String hook) {
    return atReturns(method, () -> callWithLocals(1, 0, hook));
  }

  /** Runs the code before each return of the method. */
  public static Rewrite atReturns(String method, Supplier<InsnList> code) {
    return before(
        method,
        each -> each.getOpcode() >= Opcodes.IRETURN && each.getOpcode() <= Opcodes.RETURN,
        code);
  }

  /** Runs the code before each instruction that matches, in the methods so named. */
  public static Rewrite before(
      String method, Predicate<AbstractInsnNode> matches, Supplier<InsnList> code) {
    return inMethod(
        method,
        each -> {
          boolean found = false;
          for (AbstractInsnNode instruction : each.instructions.toArray()) {
            if (matches.test(instruction)) {
              each.instructions.insertBefore(instruction, code.get());
              found = true;
            }
          }
          return found;
        });
  }

  /**
   * Adds a method, named with its whole descriptor, unless the class has it. The body gets its
   * return. The method is synthetic, so that no generated test calls it: javac would not find it.
   */
  public static Rewrite addMethod(String method, Function<ClassNode, InsnList> body) {
    return type -> {
      if (type.methods.stream().noneMatch(each -> method.equals(each.name + each.desc))) {
        int split = method.indexOf('(');
        MethodNode added =
            new MethodNode(
                Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC,
                method.substring(0, split),
                method.substring(split),
                null,
                null);
        added.instructions = body.apply(type);
        added.instructions.add(returnOf(added));
        type.methods.add(added);
      }
      return true;
    };
  }

  /** Replaces the method's body by a call of the hook, with arguments as in {@link #onEntry}. */
  public static Rewrite replaceBody(String method, String hook) {
    return replaceBody(method, each -> callWithArguments(each, hook));
  }

  /** Like {@link #replaceBody}, with the receiver as the hook's first argument. */
  public static Rewrite replaceBodyWithThis(String method, String hook) {
    return replaceBody(method, each -> callWithLocals(0, hook));
  }

  /** Replaces the method's body by this code and a return. */
  public static Rewrite replaceBody(String method, Function<MethodNode, InsnList> body) {
    return inMethod(
        method,
        each -> {
          each.instructions = body.apply(each);
          each.instructions.add(returnOf(each));
          each.tryCatchBlocks.clear();
          each.localVariables = null;
          return true;
        });
  }

  /** Calls the hook in place of {@code callee}, with the receiver as its first argument. */
  public static Rewrite redirect(String callee, String hook) {
    return redirectIn("", callee, hook);
  }

  /** Like {@link #redirect}, in the methods so named. */
  public static Rewrite redirectIn(String method, String callee, String hook) {
    return atCalls(method, callee, each -> code(call(hook)));
  }

  /** Replaces a string constant wherever the class's code loads it. */
  public static Rewrite replaceConstant(String text, String replacement) {
    return inMethod(
        "",
        method -> {
          boolean found = false;
          for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LdcInsnNode
                && text.equals(((LdcInsnNode) instruction).cst)) {
              ((LdcInsnNode) instruction).cst = replacement;
              found = true;
            }
          }
          return found;
        });
  }

  /** Replaces every call of {@code callee} in the methods so named by the code made for it. */
  public static Rewrite atCalls(
      String caller, String callee, Function<MethodInsnNode, InsnList> replacement) {
    String prefix = callee.contains("(") || callee.endsWith(".") ? callee : callee + "(";
    return inMethod(
        caller,
        method -> {
          boolean found = false;
          for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof MethodInsnNode) {
              MethodInsnNode call = (MethodInsnNode) instruction;
              if ((call.owner + "." + call.name + call.desc).startsWith(prefix)) {
                method.instructions.insertBefore(call, replacement.apply(call));
                method.instructions.remove(call);
                found = true;
              }
            }
          }
          return found;
        });
  }

  public static Rewrite atStart(String method, Function<MethodNode, InsnList> code) {
    return inMethod(
        method,
        each -> {
          each.instructions.insert(code.apply(each));
          return true;
        });
  }

  public static InsnList code(AbstractInsnNode... instructions) {
    InsnList code = new InsnList();
    for (AbstractInsnNode instruction : instructions) {
      code.add(instruction);
    }
    return code;
  }

  public static MethodInsnNode call(String hook) {
    int dot = hook.indexOf('.');
    int descriptor = hook.indexOf('(');
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC,
        hook.substring(0, dot),
        hook.substring(dot + 1, descriptor),
        hook.substring(descriptor));
  }

  /** Loads any receiver, and all arguments. */
  public static InsnList loadAll(MethodNode method) {
    InsnList code = new InsnList();
    int slot = 0;
    if ((method.access & Opcodes.ACC_STATIC) == 0) {
      code.add(new VarInsnNode(Opcodes.ALOAD, slot++));
    }
    for (Type argument : Type.getArgumentTypes(method.desc)) {
      code.add(new VarInsnNode(argument.getOpcode(Opcodes.ILOAD), slot));
      slot += argument.getSize();
    }
    return code;
  }

  public static InsnNode returnOf(MethodNode method) {
    return new InsnNode(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN));
  }

  private static InsnList returnBlank(MethodNode method) {
    InsnNode exit = returnOf(method);
    if (exit.getOpcode() == Opcodes.RETURN) {
      return code(exit);
    }
    int blank = exit.getOpcode() == Opcodes.ARETURN ? Opcodes.ACONST_NULL : Opcodes.ICONST_0;
    return code(new InsnNode(blank), exit);
  }

  private static InsnList callWithArguments(MethodNode method, String hook) {
    return callWithLocals((method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0, hook);
  }

  private static InsnList callWithLocals(int firstSlot, String hook) {
    return callWithLocals(0, firstSlot, hook);
  }

  /** The hook's first arguments are on the stack, and the others in the slots from this one. */
  private static InsnList callWithLocals(int onStack, int firstSlot, String hook) {
    MethodInsnNode call = call(hook);
    InsnList code = new InsnList();
    int slot = firstSlot;
    Type[] arguments = Type.getArgumentTypes(call.desc);
    for (int i = onStack; i < arguments.length; i++) {
      code.add(new VarInsnNode(arguments[i].getOpcode(Opcodes.ILOAD), slot));
      slot += arguments[i].getSize();
    }
    code.add(call);
    return code;
  }
}
