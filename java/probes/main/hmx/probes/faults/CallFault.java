package hmx.probes.faults;

import java.lang.reflect.Method;

/** A wrong way to make a call. Any receiver is the first operand. */
interface CallFault {
  /** Makes the call so, and returns what the code gets. */
  Object call(Method right, Object[] operands) throws ReflectiveOperationException;

  /** Whether it could matter, as far as that can be told without running the project's code. */
  default boolean mayInfect(Method right, Object[] operands) throws ReflectiveOperationException {
    return true;
  }

  /** Whether that shows only as the callee works, so that the real call needs a spy. */
  default boolean spies(Object[] operands) {
    return false;
  }

  /** Replaces an operand by one that does the same, and tells when the fault would not. */
  default void spy(Object[] operands, Runnable infect) {}
}
