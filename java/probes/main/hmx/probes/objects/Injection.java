package hmx.probes.objects;

import hmx.agent.Options;
import hmx.fixes.Project;
import hmx.shim.Search;
import hmx.shim.translate.JavaTypes;
import hmx.weave.At;
import hmx.weave.Code;
import hmx.weave.Fix;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.evosuite.Properties;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestFactory;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.generic.GenericMethod;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldNode;

/**
 * Fields and setters that a container would fill stay null, so a service gets only tests of a
 * {@code NullPointerException}.
 */
@Fix(id = "injection", hosts = "releases", when = Options.Extended.class)
public final class Injection implements Opcodes {
  /** Before a field's name, it names the setter that the search has for that. */
  public static final String SETTER = "inject$";

  private static final Pattern INJECTED =
      Pattern.compile(
          "(javax|jakarta|org\\.springframework|com\\.google)\\.[\\w.]+\\.(Inject|Autowired|Value|Resource|PersistenceContext|EJB)");
  private static final Pattern STARTING =
      Pattern.compile("(javax|jakarta)\\.annotation\\.PostConstruct");

  private static final ClassValue<List<Method>> POINTS =
      new ClassValue<List<Method>>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          try {
            return findPoints(type);
          } catch (LinkageError e) {
            return Collections.emptyList();
          }
        }
      };

  private boolean isFilling;

  private Injection() {}

  /**
   * The setters are synthetic, so the host takes them for no goals, and calls them only where it is
   * told to.
   */
  @At.AfterCall(
      in = "InstrumentingClassLoader#getTransformedBytes",
      to = "BytecodeInstrumentation#transformBytes")
  public static byte[] addSetters(byte[] instrumented, String name) {
    if (!OwnCode.has(name.replace('/', '.'))) {
      return instrumented;
    }
    List<FieldNode> fields = Code.parse(instrumented, ClassReader.SKIP_CODE).fields;
    fields.removeIf(
        field ->
            (field.access & (ACC_STATIC | ACC_FINAL)) != 0
                || field.visibleAnnotations == null
                || field.visibleAnnotations.stream()
                    .noneMatch(
                        each ->
                            INJECTED.matcher(Type.getType(each.desc).getClassName()).matches()));
    if (fields.isEmpty()) {
      return instrumented;
    }
    ClassReader reader = new ClassReader(instrumented);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(writer, 0);
    for (FieldNode field : fields) {
      String signature = field.signature == null ? null : "(" + field.signature + ")V";
      MethodVisitor setter =
          writer.visitMethod(
              ACC_PUBLIC | ACC_SYNTHETIC,
              SETTER + field.name,
              "(" + field.desc + ")V",
              signature,
              null);
      setter.visitVarInsn(ALOAD, 0);
      setter.visitVarInsn(Type.getType(field.desc).getOpcode(ILOAD), 1);
      setter.visitFieldInsn(PUTFIELD, reader.getClassName(), field.name, field.desc);
      setter.visitInsn(RETURN);
      setter.visitMaxs(3, 3);
    }
    return writer.toByteArray();
  }

  /** What a container calls on a new object, in order. */
  public static List<Method> pointsOf(Class<?> type) {
    return POINTS.get(type);
  }

  /** Fills each new object of the class under test, but none that is made for that. */
  @At.Return(in = "TestFactory#addConstructor(TestCase, GenericConstructor, Type, int, int)")
  public static VariableReference fill(
      VariableReference made, @At.This TestFactory factory, TestCase test)
      throws ConstructionFailedException {
    Class<?> target = Properties.getTargetClassAndDontInitialise();
    Injection now = Search.part(Injection.class, Injection::new);
    if (now.isFilling || target == null || !target.isAssignableFrom(made.getVariableClass())) {
      return made;
    }
    now.isFilling = true;
    try {
      int after = test.size() - made.getStPosition() - 1;
      for (Method point : pointsOf(made.getVariableClass())) {
        factory.addMethodFor(
            test, made, new GenericMethod(point, made.getType()), test.size() - after);
      }
    } finally {
      now.isFilling = false;
    }
    return made;
  }

  private static List<Method> findPoints(Class<?> type) {
    List<Method> points = new ArrayList<>();
    for (Class<?> owner = type;
        owner != null && Project.owns(owner);
        owner = owner.getSuperclass()) {
      for (Method method : owner.getDeclaredMethods()) {
        boolean isPoint =
            method.getName().startsWith(SETTER)
                || ((isMarked(method, INJECTED) || isMarked(method, STARTING))
                    && !Modifier.isStatic(method.getModifiers())
                    && TestUsageChecker.canUse(method, type));
        if (isPoint
            && Arrays.stream(method.getParameterTypes()).allMatch(JavaTypes::isSpelledOut)) {
          points.add(method);
        }
      }
    }
    points.sort(
        Comparator.comparing((Method method) -> isMarked(method, STARTING))
            .thenComparing(Method::toString));
    return points;
  }

  private static boolean isMarked(Method method, Pattern marks) {
    return Arrays.stream(method.getAnnotations())
        .anyMatch(each -> marks.matcher(each.annotationType().getName()).matches());
  }
}
