package hmx.fast.patch;

import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.inMethod;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Builds speed-ups. Methods and hooks are named as in {@link hmx.patch.Rewrites}. */
public final class SpeedUps {
  /** A speed-up rests on what the host's code does, not just on its shape. */
  public static final List<String> KNOWN_HOSTS = Arrays.asList("1.0.6", "1.1.0", "1.2.0");

  private SpeedUps() {}

  public static boolean knows(Host host) {
    return host.isGenerator() && KNOWN_HOSTS.contains(host.version());
  }

  /**
   * A row for every known host.
   *
   * @param waste what the host does without it
   */
  public static Patch speedUp(String name, String waste, Rewrite rewrite, String... classes) {
    return new Patch("fast-" + name, waste, SpeedUps::knows, rewrite, classes);
  }

  /** A row for code that 1.0.6 does not have. */
  public static Patch speedUpAfterLegacy(
      String name, String waste, Rewrite rewrite, String... classes) {
    return new Patch(
        "fast-" + name, waste, host -> knows(host) && !host.isLegacy(), rewrite, classes);
  }

  /**
   * Calls the hook first, with the receiver, if any, and the leading arguments. A void method
   * returns at once if the hook gives true, and any other returns what the hook gives unless that
   * is null.
   */
  public static Rewrite shortcut(String method, String hook) {
    return inMethod(
        method,
        each -> {
          InsnList code = callWithLocals(hook, 0);
          LabelNode host = new LabelNode();
          if (each.desc.endsWith(")V")) {
            code.add(new JumpInsnNode(Opcodes.IFEQ, host));
            code.add(new InsnNode(Opcodes.RETURN));
            code.add(host);
            code.add(new FrameNode(Opcodes.F_SAME, 0, null, 0, null));
            // The method may start with a frame of its own, and two cannot share an offset.
            code.add(new InsnNode(Opcodes.NOP));
          } else {
            Object[] result = {Type.getReturnType(each.desc).getInternalName()};
            code.add(new InsnNode(Opcodes.DUP));
            code.add(new JumpInsnNode(Opcodes.IFNULL, host));
            code.add(new InsnNode(Opcodes.ARETURN));
            code.add(host);
            code.add(new FrameNode(Opcodes.F_SAME1, 0, null, 1, result));
            code.add(new InsnNode(Opcodes.POP));
          }
          each.instructions.insert(code);
          return true;
        });
  }

  /**
   * Passes the object that the method returns through the hook, with arguments after it as in
   * {@link #shortcut}.
   */
  public static Rewrite filterResult(String method, String hook) {
    return inMethod(
        method,
        each -> {
          for (AbstractInsnNode instruction : each.instructions.toArray()) {
            if (instruction.getOpcode() == Opcodes.ARETURN) {
              each.instructions.insertBefore(instruction, callWithLocals(hook, 1));
            }
          }
          return true;
        });
  }

  /**
   * Like {@link hmx.patch.Rewrites#replaceBody}, with the receiver as the hook's first argument.
   */
  public static Rewrite replaceBodyWithThis(String method, String hook) {
    return inMethod(
        method,
        each -> {
          each.instructions = callWithLocals(hook, 0);
          each.instructions.add(
              new InsnNode(Type.getReturnType(each.desc).getOpcode(Opcodes.IRETURN)));
          each.tryCatchBlocks.clear();
          each.localVariables = null;
          return true;
        });
  }

  private static InsnList callWithLocals(String hook, int onStack) {
    MethodInsnNode call = call(hook);
    InsnList code = new InsnList();
    int slot = 0;
    List<Type> arguments = Arrays.asList(Type.getArgumentTypes(call.desc));
    for (Type argument : arguments.subList(onStack, arguments.size())) {
      code.add(new VarInsnNode(argument.getOpcode(Opcodes.ILOAD), slot));
      slot += argument.getSize();
    }
    code.add(call);
    return code;
  }
}
