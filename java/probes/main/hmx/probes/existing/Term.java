package hmx.probes.existing;

import java.util.List;
import org.evosuite.testcase.variable.VariableReference;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.analysis.Value;

/** What a transcript knows of a value in a test's code. With no field set, it knows nothing. */
final class Term implements Value {
  /** A boxed primitive, a string, or ASM's type for a class literal. */
  Object literal;

  /** What holds it in the transcript. An object gets one as its constructor is called. */
  VariableReference variable;

  /** Whether it is the object whose test this is. */
  boolean isSelf;

  Handle lambda;
  List<? extends Term> captured;

  private final int size;

  Term(int size) {
    this.size = size;
  }

  @Override
  public int getSize() {
    return size;
  }
}
