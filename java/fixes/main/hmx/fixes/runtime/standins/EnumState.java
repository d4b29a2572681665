package hmx.fixes.runtime.standins;

import static hmx.weave.Code.hook;

import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.regex.Pattern;
import org.evosuite.shaded.org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * An enum's constants keep their state from test to test.
 *
 * <p>EvoSuite resets an enum by making its constants again and throwing those away. Here each gives
 * its state to the constant that stays.
 */
@Fix(id = "enum-state", when = Corrections.Given.class, inSuites = true)
public final class EnumState {
  /** What a final field can hold and yet change. Another object may refer to its constant. */
  private static final Pattern CONTAINER =
      Pattern.compile("\\[[A-KM-Z]|java\\.lang\\.String(Builder|Buffer)|java\\.util\\.[\\w.]+");

  private static final MethodInsnNode RENEW = hook(EnumState.class, "renew");

  private EnumState() {}

  /** Runs before the host writes a field instruction into a reset, with the value on its stack. */
  @At.Entry(in = "RemoveFinalMethodAdapter#visitFieldInsn")
  public static void beforeStore(
      @At.Field MethodVisitor mv, int opcode, String owner, String name, String type) {
    if (opcode == Opcodes.PUTSTATIC && type.equals("L" + owner + ";")) {
      mv.visitInsn(Opcodes.DUP);
      mv.visitFieldInsn(Opcodes.GETSTATIC, owner, name, type);
      mv.visitMethodInsn(Opcodes.INVOKESTATIC, RENEW.owner, RENEW.name, RENEW.desc, false);
    }
  }

  public static void renew(Object fresh, Object kept) throws IllegalAccessException {
    if (!(fresh instanceof Enum && kept != null && Corrections.apply())
        || fresh == kept
        || !((Enum<?>) fresh).name().equals(((Enum<?>) kept).name())) {
      return;
    }
    for (Class<?> type = fresh.getClass(); type != Enum.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          Object value = field.get(fresh);
          if (!Modifier.isFinal(field.getModifiers()) || isContainer(value)) {
            field.set(kept, value == fresh ? kept : value);
          }
        }
      }
    }
  }

  private static boolean isContainer(Object value) {
    return value != null && CONTAINER.matcher(value.getClass().getName()).matches();
  }
}
