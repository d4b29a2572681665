package hmx.fast.logging;

import static hmx.patch.Rewrites.inMethod;

import hmx.fast.patch.SpeedUps;
import hmx.patch.Host;
import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Takes the lines below the level of warnings out of the host's busiest classes. */
public final class UnseenLines {
  private static final Pattern LEVEL = Pattern.compile("trace|debug|info");

  /** A line that calls anything else may do more than describe, and stays. */
  private static final Pattern DESCRIBES =
      Pattern.compile("<init>|append|toString|toCode|valueOf|size|(get|is)[A-Z]\\w*");

  private static final String GENERIC_CLASS = "org/evosuite/utils/generic/GenericClass";

  private static final String[] BUSIEST = {
    "assertion/SimpleMutationAssertionGenerator",
    "coverage/mutation/MutationTestFitness",
    "coverage/mutation/WeakMutationTestFitness",
    "coverage/mutation/WeakMutationSuiteFitness",
    "seeding/CastClassManager",
    "setup/TestCluster",
    "testcase/DefaultTestCase",
    "testcase/TestChromosome",
    "testcase/TestFactory",
    "testcase/TestFitnessFunction",
    "testcase/mutation/RandomInsertion",
    "testcase/secondaryobjectives/MinimizeLengthSecondaryObjective",
    "testsuite/TestSuiteMinimizer",
    "utils/generic/GenericAccessibleObject",
    "utils/generic/GenericMethod",
  };

  private UnseenLines() {}

  public static List<Patch> patches() {
    String[] busiest =
        Arrays.stream(BUSIEST).map(name -> "org/evosuite/" + name).toArray(String[]::new);
    return Arrays.asList(
        row(host -> true, busiest),
        row(host -> host.has(GENERIC_CLASS + "Impl"), GENERIC_CLASS + "Impl"),
        row(host -> !host.has(GENERIC_CLASS + "Impl"), GENERIC_CLASS));
  }

  private static Patch row(Predicate<Host> applies, String... classes) {
    return new Patch(
        "fast-log-lines",
        "log lines that are off are still built",
        host -> SpeedUps.knows(host) && isLoggingAsShipped() && applies.test(host),
        inMethod("", UnseenLines::remove),
        classes);
  }

  private static boolean isLoggingAsShipped() {
    return System.getProperty("log.level") == null
        && System.getProperty("log.target") == null
        && System.getProperty("logback.configurationFile", "logback-evosuite.xml")
            .equals("logback-evosuite.xml");
  }

  private static boolean remove(MethodNode method) {
    boolean found = false;
    for (AbstractInsnNode start : method.instructions.toArray()) {
      AbstractInsnNode end = isLogger(start) ? endOfLine(start) : null;
      if (end != null) {
        AbstractInsnNode after = end.getNext();
        for (AbstractInsnNode each = start.getNext(); each != after; ) {
          AbstractInsnNode next = each.getNext();
          if (each.getOpcode() >= 0) {
            method.instructions.remove(each);
          }
          each = next;
        }
        // Two frames may not meet, nor a try block be empty.
        method.instructions.set(start, new InsnNode(Opcodes.NOP));
        method.instructions.insertBefore(after, new InsnNode(Opcodes.NOP));
        found = true;
      }
    }
    return found;
  }

  private static boolean isLogger(AbstractInsnNode instruction) {
    return instruction.getOpcode() == Opcodes.GETSTATIC
        && ((FieldInsnNode) instruction).desc.endsWith("slf4j/Logger;");
  }

  /** The call that logs, if nothing before it jumps, stores or does more than describe. */
  private static AbstractInsnNode endOfLine(AbstractInsnNode start) {
    for (AbstractInsnNode each = start.getNext(); each != null; each = each.getNext()) {
      if (each instanceof MethodInsnNode) {
        MethodInsnNode call = (MethodInsnNode) each;
        if (call.owner.endsWith("slf4j/Logger")) {
          return LEVEL.matcher(call.name).matches() ? each : null;
        }
        if (!DESCRIBES.matcher(call.name).matches()) {
          return null;
        }
      } else if (hasEffect(each)) {
        return null;
      }
    }
    return null;
  }

  private static boolean hasEffect(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return instruction.getType() == AbstractInsnNode.FRAME
        || (opcode >= Opcodes.ISTORE && opcode <= Opcodes.SASTORE && opcode != Opcodes.AASTORE)
        || (opcode >= Opcodes.IFEQ && opcode <= Opcodes.RETURN)
        || opcode == Opcodes.IINC
        || opcode == Opcodes.PUTSTATIC
        || opcode == Opcodes.PUTFIELD
        || opcode >= Opcodes.MONITORENTER;
  }
}
