package hmx.shim.translate;

import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.statements.StringPrimitiveStatement;
import org.evosuite.testcase.statements.numeric.BooleanPrimitiveStatement;
import org.evosuite.testcase.statements.numeric.BytePrimitiveStatement;
import org.evosuite.testcase.statements.numeric.CharPrimitiveStatement;
import org.evosuite.testcase.statements.numeric.DoublePrimitiveStatement;
import org.evosuite.testcase.statements.numeric.FloatPrimitiveStatement;
import org.evosuite.testcase.statements.numeric.IntPrimitiveStatement;
import org.evosuite.testcase.statements.numeric.LongPrimitiveStatement;
import org.evosuite.testcase.statements.numeric.ShortPrimitiveStatement;

/** Makes the statement that holds a boxed primitive or a string. */
public final class Literals {
  private Literals() {}

  public static Statement create(TestCase test, Object value) {
    if (value instanceof String) {
      return new StringPrimitiveStatement(test, (String) value);
    } else if (value instanceof Integer) {
      return new IntPrimitiveStatement(test, (Integer) value);
    } else if (value instanceof Double) {
      return new DoublePrimitiveStatement(test, (Double) value);
    } else if (value instanceof Boolean) {
      return new BooleanPrimitiveStatement(test, (Boolean) value);
    } else if (value instanceof Long) {
      return new LongPrimitiveStatement(test, (Long) value);
    } else if (value instanceof Character) {
      return new CharPrimitiveStatement(test, (Character) value);
    } else if (value instanceof Float) {
      return new FloatPrimitiveStatement(test, (Float) value);
    } else if (value instanceof Byte) {
      return new BytePrimitiveStatement(test, (Byte) value);
    }
    return new ShortPrimitiveStatement(test, (Short) value);
  }
}
