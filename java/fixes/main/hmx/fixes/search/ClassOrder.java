package hmx.fixes.search;

import hmx.weave.At;
import hmx.weave.Code;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * One seed gives different searches, since a class for a type variable is drawn from a set in the
 * order of identity hashes.
 */
@Fix(id = "class-order", hosts = "1.2.0")
public final class ClassOrder {
  private ClassOrder() {}

  @At.Call(in = "CastClassManager", to = "Collectors#toSet", expect = 8)
  public static <T> Collector<T, ?, Set<T>> toSet() {
    return Collectors.toCollection(LinkedHashSet::new);
  }

  @At.Rewritten(in = "CastClassManager#withConcreteClasses")
  static final class LinkSets implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      return Code.makeInstead(method, "java/util/HashSet", "java/util/LinkedHashSet");
    }
  }
}
