package hmx.suites.write;

import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Executable;
import java.util.Arrays;

/**
 * Names the exception that a test expects. The host gives up at its own stand-ins, from which all
 * of the project's descend, and at a subclass of a declared one.
 */
final class Thrown {
  private Thrown() {}

  static void narrow(Body body, Imports imports, boolean takesAny) {
    Executable callee = body.thrown == null ? null : Syntax.calleeOf(body.act.value());
    Class<?> type = body.source.manner.thrown;
    if (callee == null || type == null) {
      return;
    }
    while (type.getName().matches("(org\\.evosuite|com\\.sun|sun|jdk)\\..*")
        || type.getCanonicalName() == null
        || !JavaTypes.isSpelledOut(type)) {
      type = type.getSuperclass();
    }
    Class<?> actual = type;
    Class<?> declared =
        Arrays.stream(callee.getExceptionTypes())
            .filter(each -> each.isAssignableFrom(actual))
            .findFirst()
            .orElse(null);
    boolean isUnchecked =
        RuntimeException.class.isAssignableFrom(actual) || Error.class.isAssignableFrom(actual);
    if (!body.isCautious(Manner.Caution.TYPES) && (takesAny || isUnchecked || declared != null)) {
      body.thrown = imports.use(actual);
    } else if (declared != null && body.thrown.equals("Throwable") && takesAny) {
      body.thrown = imports.use(declared);
    }
  }
}
