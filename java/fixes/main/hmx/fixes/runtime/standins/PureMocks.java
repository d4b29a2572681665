package hmx.fixes.runtime.standins;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import java.util.UUID;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * {@code UUID.fromString} returns another UUID, and a calendar's {@code getTimeInMillis} ignores
 * its fields.
 */
@Fix(id = "pure-mocks", when = Corrections.Given.class, inSuites = true)
public final class PureMocks {
  private PureMocks() {}

  @At.Body(in = "MockUUID#fromString")
  public static UUID uuid(String text) {
    RealCalls.note();
    return UUID.fromString(text);
  }

  /** The mock's version ignores the fields that were set since the time was last computed. */
  @At.Rewritten(in = "MockGregorianCalendar#getTimeInMillis")
  static final class InheritMillis implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      return type.methods.remove(method);
    }
  }
}
