package hmx.fixes.search;

import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Host;
import java.lang.reflect.Type;
import java.util.regex.Pattern;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.testcase.variable.VariableReference;

/**
 * A method whose results are of several classes gets stack traces and wrong casts. One whose result
 * is of a class made at run time ends in "Cannot inform master", and a test that names a hidden
 * class of the JDK is dropped.
 */
@Fix(id = "mutant-types")
public final class MutantTypes {
  private static final int NO_MUTANT = -1;
  private static final Pattern INTERNAL =
      Pattern.compile("(sun|jdk[.]internal|com[.]sun[.](tools[.]javac|.*[.]internal))[.]");

  private static final ClassValue<Boolean> CAN_BE_NAMED =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          String name = type.getName();
          return Project.has(name)
              || (!INTERNAL.matcher(name).lookingAt()
                  && (type.getClassLoader() == null || Host.has(name.replace('.', '/'))));
        }
      };

  private MutantTypes() {}

  /**
   * The test is about the real class, so a mutant's value must not change its types. Nor must a
   * class that the project made as it ran, or one that the JDK hides: a suite could not name it.
   */
  @At.Call(in = "Scope#setObject", to = "VariableReference#setType", expect = 3)
  public static void narrow(VariableReference variable, Type type) {
    if (MutationObserver.activeMutation == NO_MUTANT && CAN_BE_NAMED.get((Class<?>) type)) {
      variable.setType(type);
    }
  }

  public static boolean canBeNamed(Class<?> type) {
    return CAN_BE_NAMED.get(type);
  }
}
