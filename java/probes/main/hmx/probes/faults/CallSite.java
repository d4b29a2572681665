package hmx.probes.faults;

import hmx.fixes.Project;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One call in the class under test, with its faults. */
final class CallSite {
  /** In one run. A look takes reflection, and the call may be in a hot loop. */
  private static final int MOST_LOOKS = 6;

  /**
   * The JDK's values. A call of theirs can be made twice, to see whether a fault changes its
   * result.
   */
  private static final Pattern PURE =
      Pattern.compile(
          "java/lang/(String|Math|StrictMath|Character|Integer|Long|Double|Float)|java/math/Big\\w+|java/time/(?!Clock)\\w+");

  private final String owner;
  private final String name;
  private final String descriptor;
  private final List<CallFault> faults;
  private final int first;
  private final boolean isPure;
  private Method method;
  private Object lastRun;
  private int looks;

  CallSite(String owner, String name, String descriptor, List<CallFault> faults, int first) {
    this.owner = owner;
    this.name = name;
    this.descriptor = descriptor;
    this.faults = faults;
    this.first = first;
    isPure = isPure(owner, name);
  }

  static boolean isPure(String owner, String name) {
    return PURE.matcher(owner).matches()
        && !name.matches("getChars|getBytes|toChars|random|now|repeat|pow");
  }

  boolean attends(int active, Faults.Witness witness, Object run) {
    if (active != Mutants.NONE) {
      return has(active);
    }
    looks = run == lastRun ? looks + 1 : 0;
    lastRun = run;
    for (int i = 0; looks < MOST_LOOKS && i < faults.size(); i++) {
      if (witness.wants(Mutants.ofFault(first + i))) {
        return true;
      }
    }
    return false;
  }

  boolean intercepts(Object[] operands, int active, Faults.Witness witness) {
    if (active != Mutants.NONE) {
      return has(active) && infects(faults.get(Mutants.idOf(active) - first), operands);
    }
    boolean spies = false;
    for (int i = 0; i < faults.size(); i++) {
      int mutant = Mutants.ofFault(first + i);
      if (witness.wants(mutant) && infects(faults.get(i), operands)) {
        if (faults.get(i).spies(operands)) {
          spies = true;
        } else {
          witness.noteInfection(mutant);
        }
      }
    }
    return spies;
  }

  /** With the active fault, or else with spies that tell of infections. */
  Object call(Object[] operands, int active, IntConsumer infect) throws Throwable {
    try {
      if (active != Mutants.NONE) {
        return faults.get(Mutants.idOf(active) - first).call(method, operands);
      }
      for (int i = 0; i < faults.size(); i++) {
        int mutant = Mutants.ofFault(first + i);
        if (faults.get(i).spies(operands)) {
          faults.get(i).spy(operands, () -> infect.accept(mutant));
        }
      }
      return CallFaults.invoke(method, operands);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private boolean has(int mutant) {
    return !Mutants.isOfHost(mutant)
        && Mutants.idOf(mutant) >= first
        && Mutants.idOf(mutant) < first + faults.size();
  }

  /** A fault that throws in a pure call is left out, since any test would show it. */
  private boolean infects(CallFault fault, Object[] operands) {
    try {
      method =
          method == null
              ? find(Class.forName(owner.replace('/', '.'), false, Project.loader()))
              : method;
      if (method == null
          || (operands[0] == null && !Modifier.isStatic(method.getModifiers()))
          || !fault.mayInfect(method, operands)) {
        return false;
      }
      return !isPure
          || (Arrays.stream(operands).allMatch(CallSite::isValue)
              && differ(CallFaults.invoke(method, operands), fault.call(method, operands)));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return false;
    }
  }

  /** An amount of nothing hides a fault, whatever its scale. */
  private static boolean differ(Object right, Object wrong) {
    return !Objects.equals(right, wrong) && !(isZeroAmount(right) && isZeroAmount(wrong));
  }

  private static boolean isZeroAmount(Object value) {
    return value instanceof BigDecimal && ((BigDecimal) value).signum() == 0;
  }

  /** Not an object of the project's, whose code would run. */
  private static boolean isValue(Object operand) {
    return operand == null
        || operand instanceof Enum
        || PURE.matcher(operand.getClass().getName().replace('.', '/')).matches();
  }

  private Method find(Class<?> type) {
    for (Class<?> each = type; each != null; each = each.getSuperclass()) {
      for (Method candidate :
          Project.owns(each)
              ? concat(each.getDeclaredMethods(), each.getMethods())
              : each.getMethods()) {
        if (candidate.getName().equals(name)
            && org.objectweb.asm.Type.getMethodDescriptor(candidate).equals(descriptor)) {
          return candidate;
        }
      }
    }
    return null;
  }

  private static Method[] concat(Method[] first, Method[] second) {
    return Stream.concat(Arrays.stream(first), Arrays.stream(second)).toArray(Method[]::new);
  }
}
