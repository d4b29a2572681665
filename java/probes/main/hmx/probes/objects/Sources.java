package hmx.probes.objects;

import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.shim.translate.JavaTypes;
import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.math.BigInteger;
import java.time.Clock;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.evosuite.Properties;
import org.evosuite.setup.InheritanceTree;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.utils.generic.GenericAccessibleObject;
import org.evosuite.utils.generic.GenericConstructor;
import org.evosuite.utils.generic.GenericMethod;

/**
 * Objects come from anywhere on the class path: an id from Swing, a component with all that it
 * needs, a record from Mockito. Finding all those can take a minute.
 */
@Fix(id = "object-sources", hosts = "releases", when = Options.Extended.class)
public final class Sources {
  private static final Pattern EVERYDAY =
      Pattern.compile(
          "(org\\.evosuite\\.runtime\\.mock\\.)?java\\.(lang|util|math|time|text|io|nio|net|sql)\\..*|org\\.evosuite\\.runtime\\.(?!mock)\\S*");
  private static final Pattern STEREOTYPE =
      Pattern.compile(
          ".*\\.(Service|Component|Repository|(Rest)?Controller|Named|Singleton|State(less|ful)|\\w+Scoped)");

  /** Of a library's constructors that need further objects of a library's. */
  private static final int DEEPEST = 3;

  private Sources() {}

  /** Whether it is a container's to make, and so a collaborator of the class under test. */
  public static boolean isCollaborator(Class<?> type) {
    Class<?> target = Properties.getTargetClassAndDontInitialise();
    return mayMock()
        && Project.owns(type)
        && OwnCode.has(type.getName())
        && target != null
        && !target.isAssignableFrom(type)
        && (!Injection.pointsOf(type).isEmpty()
            || Arrays.stream(type.getAnnotations())
                .anyMatch(each -> STEREOTYPE.matcher(each.annotationType().getName()).matches()))
        && FunctionalMockStatement.canBeFunctionalMocked(type);
  }

  public static boolean mayMock() {
    return Properties.MOCK_IF_NO_GENERATOR || Properties.P_FUNCTIONAL_MOCKING > 0;
  }

  @At.SkipIf(in = "TestCluster#addGenerator")
  public static boolean isFarFetched(@At.Arg(1) GenericAccessibleObject<?> maker) {
    Class<?> made = maker.getRawGeneratedType();
    String owner = maker.getDeclaringClass().getName();
    boolean isClock = made != Object.class && made.isAssignableFrom(Clock.class);
    return (isClock && !maker.getName().equals("fixed") && !OwnCode.has(owner))
        || (EVERYDAY.matcher(made.getName()).matches() && isForeign(owner))
        || isCollaborator(made)
        || seeksPrime(maker);
  }

  /** What a library's method takes is found if a test comes to call it. */
  @At.SkipIf(in = "TestClusterGenerator#addDependencies(GenericMethod, int)")
  public static boolean methodCanWait(GenericMethod method, int depth) {
    boolean isFactory =
        method.isStatic()
            && method.getDeclaringClass().isAssignableFrom(method.getRawGeneratedType());
    return depth > (isFactory ? DEEPEST : 1)
        && (isForeign(method.getDeclaringClass().getName())
            || isCollaborator(method.getDeclaringClass()));
  }

  @At.SkipIf(in = "TestClusterGenerator#addDependencies(GenericConstructor, int)")
  public static boolean constructorCanWait(GenericConstructor constructor, int depth) {
    return (depth > DEEPEST && isForeign(constructor.getDeclaringClass().getName()))
        || isCollaborator(constructor.getDeclaringClass());
  }

  /**
   * A library's classes do not stand for the JDK's types, nor for an interface that can be mocked.
   */
  @At.Call(
      in = "ConcreteClassAnalyzer",
      to = "InheritanceTree#getSubclasses",
      expect = {1, 2})
  public static Set<String> subclassesOf(InheritanceTree tree, String name) {
    Set<String> subclasses = new LinkedHashSet<>(tree.getSubclasses(name));
    if (!OwnCode.has(name)
        && mayMock()
        && (EVERYDAY.matcher(name).matches() || isLibraryInterface(name))) {
      subclasses.removeIf(each -> isForeign(each) && !each.equals(name));
    }
    return subclasses;
  }

  @At.SkipIf(in = "FunctionalMockStatement#canBeFunctionalMocked")
  public static boolean isData(Type type) {
    return JavaTypes.rawClassOf(type) != null && DataClasses.has(JavaTypes.rawClassOf(type));
  }

  /** The suite is in the package of the class under test, and can mock what is private to that. */
  @At.Call(
      in = "FunctionalMockStatement#canBeFunctionalMockedIncludingSUT",
      to = "Modifier#isPublic")
  public static boolean isVisible(int modifiers, Type type) {
    Class<?> raw = JavaTypes.rawClassOf(type);
    return Modifier.isPublic(modifiers)
        || (raw != null
            && Project.owns(raw)
            && raw.getName().matches(Pattern.quote(Properties.CLASS_PREFIX) + "\\.\\w+")
            && TestUsageChecker.canUse(raw));
  }

  /** The host mocks no type whose methods all return that type, though it may be an interface. */
  @At.Call(
      in = "FunctionalMockStatement#canBeFunctionalMockedIncludingSUT",
      to = "Method#getReturnType")
  public static Class<?> resultOf(Method method) {
    return method.getDeclaringClass().isInterface() ? void.class : method.getReturnType();
  }

  /** With a large size that takes minutes inside the JDK, where no limit on work can stop it. */
  private static boolean seeksPrime(GenericAccessibleObject<?> maker) {
    return maker.getDeclaringClass() == BigInteger.class
        && (maker.getName().endsWith("Prime")
            || maker.getAccessibleObject().toString().endsWith("(int,int,java.util.Random)"));
  }

  private static boolean isForeign(String name) {
    return !EVERYDAY.matcher(name).matches() && !OwnCode.has(name);
  }

  private static boolean isLibraryInterface(String name) {
    try {
      Class<?> type = Class.forName(name, false, Project.loader());
      return Project.owns(type)
          && type.isInterface()
          && FunctionalMockStatement.canBeFunctionalMocked(type);
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }
}
