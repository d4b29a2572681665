package hmx.probes.existing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.evosuite.seeding.ConstantPoolManager;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Adds the tests' constants to those of the class under test, where donors come from. */
final class Donations {
  /** More would crowd out the class's own. */
  private static final int MOST = 300;

  private final Set<Object> values = new LinkedHashSet<>();

  private Donations() {}

  static void from(TestClasses classes) {
    Donations found = new Donations();
    for (ClassNode named : classes.named) {
      classes.lineOf(named).forEach(type -> type.methods.forEach(found::addAllIn));
    }
    found.values.stream().limit(MOST).forEach(ConstantPoolManager.getInstance()::addSUTConstant);
  }

  private void addAllIn(MethodNode method) {
    for (AbstractInsnNode each : method.instructions) {
      if (each instanceof LdcInsnNode) {
        add(((LdcInsnNode) each).cst);
      } else if (each instanceof IntInsnNode && each.getOpcode() != Opcodes.NEWARRAY) {
        add(((IntInsnNode) each).operand);
      }
    }
    Rows.of(method).forEach(this::add);
  }

  private void add(Object value) {
    if (value instanceof List) {
      ((List<?>) value).forEach(this::add);
    } else if (value instanceof String || value instanceof Number) {
      values.add(value);
    }
  }
}
