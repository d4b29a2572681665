package hmx.probes.observe;

import hmx.probes.compare.Comparisons;
import hmx.probes.guard.Guards;
import hmx.probes.objects.DataClasses;
import hmx.probes.objects.TargetCode;
import hmx.weave.Fields;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.Scope;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.Statement;

/**
 * Notes which fields of a trial's data are blank, positive or negative. Data that a method has not
 * had is then news.
 */
final class DataShapes {
  private DataShapes() {}

  static void addTo(Comparisons path, TestCase test, Scope scope) {
    Executable callee = Guards.calleeOf(test.getStatement(test.size() - 1));
    if (callee == null || !TargetCode.has(callee.getDeclaringClass().getName().replace('.', '/'))) {
      return;
    }
    for (Statement each : test) {
      Object data =
          each instanceof ConstructorStatement ? scope.getObject(each.getReturnValue()) : null;
      if (data != null
          && data.getClass() != callee.getDeclaringClass()
          && DataClasses.has(data.getClass())) {
        for (Field field : Digests.FIELDS.get(data.getClass())) {
          int kind = kindOf(Fields.get(field, data));
          if (kind != 0) {
            path.pass(
                (31 * callee.getName().hashCode() + field.hashCode()) & Integer.MAX_VALUE, kind);
          }
        }
      }
    }
  }

  private static int kindOf(Object value) {
    if (value instanceof Enum) {
      return ((Enum<?>) value).ordinal();
    } else if (value instanceof Number && value.getClass().getClassLoader() == null) {
      return (int) Math.signum(((Number) value).doubleValue());
    }
    return value == null || "".equals(value) ? 0 : Boolean.FALSE.equals(value) ? -1 : 1;
  }
}
