package hmx.compat.source;

import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.before;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.filterResultWithThis;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;
import static hmx.patch.Rewrites.replaceBody;
import static hmx.patch.Rewrites.shortcut;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The patches of this package. */
public final class SourcePatches implements Opcodes {
  private static final String HOOKS = "hmx/compat/source/";
  private static final String WRITER = "org/evosuite/testcase/TestCodeVisitor";
  private static final String MOCK = "org/evosuite/testcase/statements/FunctionalMockStatement";
  private static final String GENERIC_CLASS = "org/evosuite/utils/generic/GenericClass";
  private static final String STUB = "org/evosuite/shaded/org/mockito/stubbing/OngoingStubbing";
  private static final String STRING = "Ljava/lang/String;";
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String CLASS = "Ljava/lang/Class;";
  private static final String THROWN = "Ljava/lang/Throwable;";
  private static final String TYPE = "Ljava/lang/reflect/Type;";

  private SourcePatches() {}

  public static List<Patch> all() {
    List<Patch> table = new ArrayList<>(names());
    table.addAll(answers());
    table.add(
        new Patch(
            "exception-origins",
            "a suite expects an exception from a class that its run does not have",
            Host::isGenerator,
            origins(),
            WRITER));
    table.add(
        new Patch(
            "portable-text",
            "a suite asserts text that only this run or this machine gives",
            Host::isGenerator,
            atReturns(
                "addAssertions",
                () ->
                    code(
                        new VarInsnNode(ALOAD, 0),
                        call(
                            HOOKS
                                + "PortableText.dropOthers("
                                + "Lorg/evosuite/testsuite/TestSuiteChromosome;)V"))),
            "org/evosuite/TestSuiteGeneratorHelper"));
    table.add(
        new Patch(
            "hidden-overloads",
            "a suite calls another overload than the search did",
            host -> host.isGenerator() && host.isRelease(),
            filterResultWithThis(
                "isOverloaded(Ljava/util/List;",
                HOOKS + "Overloads.exist(ZLorg/evosuite/utils/generic/GenericAccessibleObject;)Z"),
            "org/evosuite/utils/generic/GenericMethod",
            "org/evosuite/utils/generic/GenericConstructor"));
    return table;
  }

  private static Rewrite origins() {
    String hooks = HOOKS + "Origins.";
    return replaceBody("getSourceClassName", hooks + "sourceOf(" + THROWN + ")" + STRING)
        .and(
            redirectIn(
                "generateCatchBlock",
                "java/lang/Throwable.getMessage",
                hooks + "messageOf(" + THROWN + ")" + STRING))
        .and(
            filterResultWithThis(
                "getExceptionClassToUse",
                hooks + "toCatch(" + CLASS + OBJECT + THROWN + ")" + CLASS));
  }

  private static List<Patch> names() {
    String hooks = HOOKS + "Names.";
    String text = "Ljava/lang/CharSequence;";
    String dollars = "a class with a $ in its name gets tests that do not compile";
    Rewrite shortName =
        redirectIn(
            "getSimpleName",
            "org/evosuite/shaded/org/apache/commons/lang3/ClassUtils.getShortClassName(" + CLASS,
            hooks + "withoutPackage(" + CLASS + ")" + STRING);
    String split = GENERIC_CLASS + "Impl";
    return Arrays.asList(
        new Patch(
            "clashing-imports",
            "a suite does not compile where the project has a TimeUnit, a Future or the like",
            Host::isGenerator,
            shortcut("getClassName(" + CLASS, hooks + "ifTaken(" + OBJECT + CLASS + ")" + STRING),
            WRITER),
        new Patch(
            "dollar-names",
            dollars,
            host -> host.isGenerator() && !host.has(split),
            shortName,
            GENERIC_CLASS),
        new Patch("dollar-names", dollars, host -> host.has(split), shortName, split),
        new Patch(
            "dollar-names",
            dollars,
            Host::isGenerator,
            redirectIn(
                "getImports",
                "java/lang/String.replace(" + text,
                hooks + "imported(" + STRING + text + text + ")" + STRING),
            "org/evosuite/junit/writer/TestSuiteWriter"));
  }

  private static List<Patch> answers() {
    String hooks = HOOKS + "Answers.";
    String stub = "L" + STUB + ";";
    String method = "org/evosuite/utils/generic/GenericMethod";
    Rewrite bounded =
        redirectIn(
            "updateMockedMethods",
            method + ".getGeneratedType",
            hooks + "typeFor(L" + method + ";)" + TYPE);
    Rewrite given =
        redirect(STUB + ".thenReturn(" + OBJECT + ")", hooks + "give(" + stub + OBJECT + ")" + stub)
            .and(
                redirect(
                    STUB + ".thenReturn(" + OBJECT + "[",
                    hooks + "give(" + stub + OBJECT + "[" + OBJECT + ")" + stub));
    Rewrite written =
        before(
            "visitFunctionalMockStatement",
            each -> each.getOpcode() == PUTFIELD && ((FieldInsnNode) each).name.equals("testCode"),
            () ->
                code(
                    new VarInsnNode(ALOAD, 1),
                    call(hooks + "write(" + STRING + "L" + MOCK + ";)" + STRING)));
    return Arrays.asList(
        answer(bounded, MOCK), answer(given, MOCK + "$1"), answer(written, WRITER));
  }

  private static Patch answer(Rewrite rewrite, String type) {
    return new Patch(
        "fitting-answers",
        "a mock answers with an object of the wrong type, or not at all for a null argument",
        host -> host.isGenerator() && host.isRelease(),
        rewrite,
        type);
  }
}
