package hmx.probes.objects;

import hmx.agent.Options;
import hmx.shim.Search;
import hmx.shim.translate.JavaTypes;
import hmx.weave.At;
import hmx.weave.Fix;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import org.evosuite.Properties;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.setup.DependencyAnalysis;
import org.evosuite.setup.InheritanceTree;
import org.evosuite.setup.TestCluster;
import org.evosuite.shaded.org.mockito.MockSettings;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestFactory;
import org.evosuite.testcase.statements.FunctionalMockForAbstractClassStatement;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.Randomness;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * An abstract class gets no tests if it has no subclass, only deprecated ones, or no public method.
 */
@Fix(id = "abstract-targets", hosts = "releases", when = Options.Extended.class)
public final class AbstractTargets {
  private static final String PARTLY = ".class, CALLS_REAL_METHODS);";

  /**
   * Whether a constructor gives the fields their first values, and asks nothing of a mock that has
   * no answers yet.
   */
  private final boolean hasPlainConstructor;

  /** Whether there is a way to an object that needs no such object itself. */
  private final boolean hasMaker;

  private AbstractTargets(Class<?> type) {
    ClassNode code = TargetCode.read().get(0);
    hasPlainConstructor =
        code.methods.stream()
            .anyMatch(
                method ->
                    method.name.equals("<init>")
                        && method.desc.equals("()V")
                        && (method.access & Opcodes.ACC_PRIVATE) == 0
                        && Arrays.stream(method.instructions.toArray())
                            .noneMatch(
                                each ->
                                    each.getOpcode() == Opcodes.ATHROW
                                        || (each.getOpcode() == Opcodes.INVOKEVIRTUAL
                                            && ((MethodInsnNode) each).owner.equals(code.name))));
    hasMaker =
        TestCluster.getInstance().getGenerators().stream()
            .anyMatch(
                each ->
                    type.isAssignableFrom(each.getRawGeneratedType())
                        && (each.isConstructor()
                            || each.isStatic()
                            || !type.isAssignableFrom(each.getDeclaringClass())));
  }

  /** A deprecated class takes deprecated types, too. */
  @At.Call(in = "TestUsageChecker#canUse(Class)", to = "Class#isAnnotationPresent")
  public static boolean isMarked(Class<?> type, Class<? extends Annotation> mark) {
    Class<?> target =
        Properties.hasTargetClassBeenLoaded() ? Properties.getTargetClassAndDontInitialise() : null;
    return type.isAnnotationPresent(mark)
        && !(target != null
            && (target.isAnnotationPresent(mark)
                || (Modifier.isAbstract(target.getModifiers()) && target.isAssignableFrom(type))));
  }

  /**
   * The host calls an abstract method only if it is public. A subclass of the project's can answer
   * any.
   */
  @At.Call(
      in = "TestUsageChecker#canUse(Method, Class)",
      to = "Modifier#isAbstract",
      expect = {1, 2})
  public static boolean hasNoCode(int modifiers, Method method) {
    InheritanceTree tree = DependencyAnalysis.getInheritanceTree();
    String owner = method.getDeclaringClass().getName();
    return Modifier.isAbstract(modifiers)
        && (tree == null || !tree.hasClass(owner) || tree.getSubclasses(owner).size() < 2);
  }

  /** A partial mock has the class's own code, and answers for what is abstract. */
  @At.Shortcut(
      in =
          "TestFactory#createObject(TestCase, Type, int, int, VariableReference, boolean, boolean,"
              + " boolean)")
  public static VariableReference mockPartly(
      @At.This TestFactory factory, TestCase test, Type type, int position, int depth)
      throws ConstructionFailedException {
    Class<?> raw = JavaTypes.rawClassOf(type);
    boolean isNeeded =
        raw != null
            && raw == Properties.getTargetClassAndDontInitialise()
            && Modifier.isAbstract(raw.getModifiers())
            && Sources.mayMock()
            && (raw.isInterface()
                || Arrays.stream(raw.getDeclaredConstructors())
                    .anyMatch(
                        each -> !Modifier.isPrivate(each.getModifiers()) && !each.isSynthetic()))
            && !Search.part(AbstractTargets.class, () -> new AbstractTargets(raw)).hasMaker
            && FunctionalMockStatement.canBeFunctionalMockedIncludingSUT(type);
    return isNeeded ? factory.addFunctionalMockForAbstractClass(test, type, position, depth) : null;
  }

  @At.Return(in = "FunctionalMockForAbstractClassStatement#createMockSettings")
  public static MockSettings construct(
      MockSettings settings, @At.This FunctionalMockStatement mock) {
    return isConstructed(mock) ? settings.useConstructor() : settings;
  }

  @At.Operand(in = "TestCodeVisitor#visitFunctionalMockStatement", to = "TestCodeVisitor#testCode")
  public static String writeConstruction(String source, FunctionalMockStatement mock) {
    int at = source.lastIndexOf(PARTLY);
    return !isConstructed(mock) || at < 0
        ? source
        : source.substring(0, at)
            + ".class, withSettings().useConstructor().defaultAnswer(CALLS_REAL_METHODS));"
            + source.substring(at + PARTLY.length());
  }

  /** The host makes no call on any mock. */
  @At.Call(in = "TestFactory#insertRandomCall", to = "TestCase#getRandomNonNullObject")
  public static VariableReference receiver(TestCase test, Type type, int position)
      throws ConstructionFailedException {
    List<VariableReference> partial = test.getObjects(type, position);
    partial.removeIf(
        each ->
            !(test.getStatement(each.getStPosition())
                instanceof FunctionalMockForAbstractClassStatement));
    return partial.isEmpty()
        ? test.getRandomNonNullObject(type, position)
        : Randomness.choice(partial);
  }

  private static boolean isConstructed(FunctionalMockStatement mock) {
    AbstractTargets target = Search.part(AbstractTargets.class);
    return mock instanceof FunctionalMockForAbstractClassStatement
        && target != null
        && target.hasPlainConstructor
        && mock.getTargetClass().getName().equals(Properties.TARGET_CLASS);
  }
}
