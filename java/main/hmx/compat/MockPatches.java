package hmx.compat;

import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.inMethod;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.onEntryWithThis;
import static hmx.patch.Rewrites.redirectIn;
import static hmx.patch.Rewrites.replaceConstant;
import static hmx.patch.Rewrites.skipIf;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import org.evosuite.ga.ConstructionFailedException;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.Statement;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes the mocks of Mockito work. */
public final class MockPatches {
  private static final String MOCKITO = "org.evosuite.shaded.org.mockito.internal.";
  private static final String STATEMENT = "org/evosuite/testcase/statements/Statement";

  private static final String WRITER = "visitFunctionalMockStatement";

  private MockPatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        written(
            redirectIn(
                    WRITER,
                    "org/evosuite/testcase/statements/FunctionalMockStatement.doesNeedToUpdateInputs",
                    "hmx/compat/WrittenMocks.isToBeFilled("
                        + "Lorg/evosuite/testcase/statements/FunctionalMockStatement;)Z")
                .and(inMethod(WRITER, MockPatches::filterStrictness)),
            "org/evosuite/testcase/TestCodeVisitor"),
        written(
            onEntryWithThis(
                "reportInvocation",
                "hmx/compat/WrittenMocks.noteNulls(Ljava/lang/Object;"
                    + "Lorg/evosuite/shaded/org/mockito/listeners/MethodInvocationReport;)V"),
            "org/evosuite/testcase/fm/EvoInvocationListener"),
        inspections(
            redirectIn(
                "getValue",
                "java/lang/reflect/Method.invoke",
                "hmx/compat/Inspections.invoke(Ljava/lang/reflect/Method;Ljava/lang/Object;"
                    + "[Ljava/lang/Object;)Ljava/lang/Object;"),
            "org/evosuite/assertion/Inspector"),
        inspections(
            onEntry("handle", "hmx/compat/Inspections.beforeAnswer()V"),
            MOCKITO.replace('.', '/') + "handler/InvocationNotifierHandler"),
        new Patch(
            "mocked-loaders",
            "a mock of a class loader crashes the JVM",
            Host::isGenerator,
            skipIf(
                "canBeFunctionalMockedIncludingSUT",
                "hmx/compat/NewTypes.isClassLoader(Ljava/lang/reflect/Type;)Z"),
            "org/evosuite/testcase/statements/FunctionalMockStatement"),
        // Mockito 5's defaults attach to the JVM, which the sandbox denies and shading breaks.
        new Patch(
            "mockito-defaults",
            "suites with mocks fail with 'Could not initialize plugin'",
            host -> host.has(MOCKITO.replace('.', '/') + "PremainAttach"),
            replaceConstant(
                    MOCKITO + "creation.bytebuddy.InlineByteBuddyMockMaker",
                    MOCKITO + "creation.bytebuddy.ByteBuddyMockMaker")
                .and(
                    replaceConstant(
                        MOCKITO + "util.reflection.ModuleMemberAccessor",
                        MOCKITO + "util.reflection.ReflectionMemberAccessor")),
            MOCKITO.replace('.', '/') + "configuration/plugins/DefaultMockitoPlugins"),
        new Patch(
            "newer-mocks",
            "a build for JDK 17 fails on an older one with NoClassDefFoundError",
            host -> host.isPresent() && !host.isRelease() && host.jdk() < 17,
            redirectIn(
                "addMockIfPresent",
                "java/lang/Class.forName(Ljava/lang/String;)",
                "hmx/compat/MockPatches.loadMock(Ljava/lang/String;)Ljava/lang/Class;"),
            "org/evosuite/runtime/mock/MockList"),
        new Patch(
            "mock-crossover",
            "EvoSuite's own crossover ends the search when it moves a mock",
            host -> host.isGenerator() && !host.isRelease(),
            redirectIn(
                "appendStatement",
                STATEMENT + ".clone(Lorg/evosuite/testcase/TestCase;",
                "hmx/compat/MockPatches$Hook.cloneInto(L"
                    + STATEMENT
                    + ";Lorg/evosuite/testcase/TestCase;)L"
                    + STATEMENT
                    + ";"),
            "org/evosuite/testcase/TestFactory"));
  }

  /** Finds the three parts of {@code .class, new ViolatedAssumptionAnswer());}. */
  private static boolean filterStrictness(MethodNode method) {
    int found = 0;
    for (AbstractInsnNode each : method.instructions.toArray()) {
      Object text = each instanceof LdcInsnNode ? ((LdcInsnNode) each).cst : null;
      if (".class, new ".equals(text)
          || "());".equals(text)
          || (each instanceof MethodInsnNode
              && ((MethodInsnNode) each).name.equals("getSimpleName"))) {
        method.instructions.insert(
            each, call("hmx/compat/WrittenMocks.strictly(Ljava/lang/String;)Ljava/lang/String;"));
        found++;
      }
    }
    return found == 3;
  }

  private static Patch written(Rewrite rewrite, String type) {
    return new Patch(
        "written-mocks",
        "a mock answers null in the suite where it gave a value in the search",
        host -> host.isGenerator() && host.isRelease(),
        rewrite,
        type);
  }

  private static Patch inspections(Rewrite rewrite, String type) {
    return new Patch(
        "mock-answers",
        "assertions on getters use up the answers of a mock, and are unstable",
        Host::isGenerator,
        rewrite,
        type);
  }

  /** EvoSuite does without a mock that is missing, but not one of a type that the JDK lacks. */
  public static Class<?> loadMock(String name) throws ClassNotFoundException {
    if (name.contains(".java.util.random.")) {
      throw new ClassNotFoundException(name);
    }
    return Class.forName(name);
  }

  /** Apart from the table, which must load where EvoSuite's exception class is missing. */
  public static final class Hook {
    private Hook() {}

    /** The algorithms discard a pair on this exception. */
    public static Statement cloneInto(Statement statement, TestCase test)
        throws ConstructionFailedException {
      try {
        return statement.clone(test);
      } catch (IllegalArgumentException e) {
        throw new ConstructionFailedException(e.getMessage());
      }
    }
  }
}
