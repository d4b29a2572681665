package hmx.compat.suites;

import static hmx.patch.Rewrites.addMethod;
import static hmx.patch.Rewrites.atCalls;
import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirectIn;
import static hmx.patch.Rewrites.skipIf;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The patches of this package. */
public final class SuitePatches {
  private static final String STATE = "hmx/compat/suites/JvmState.";
  private static final String RUNNER = "org/evosuite/runtime/EvoRunner";
  private static final String EXTENSION = RUNNER + "JUnit5";
  private static final String THREADS = "org/evosuite/runtime/thread/";
  private static final String JUPITER = "org/junit/jupiter/api/extension/";
  private static final String STATEMENT = "Lorg/junit/runners/model/Statement;";

  private SuitePatches() {}

  public static List<Patch> all() {
    return Arrays.asList(
        new Patch(
            "jacoco",
            "JaCoCo reports that a suite covers nothing",
            Host::isPresent,
            redirectIn(
                "instrumentClass",
                "java/lang/ClassLoader.getResourceAsStream",
                "hmx/compat/suites/Jacoco.open(Ljava/lang/ClassLoader;Ljava/lang/String;)"
                    + "Ljava/io/InputStream;"),
            "org/evosuite/runtime/instrumentation/EvoClassLoader"),
        new Patch(
            "failed-initializers",
            "a class that cannot initialize fails the tests of a suite that resets it",
            Host::isPresent,
            redirectIn(
                "reset",
                "java/lang/reflect/Method.invoke",
                "hmx/compat/suites/StaticReset.invoke(Ljava/lang/reflect/Method;Ljava/lang/Object;"
                    + "[Ljava/lang/Object;)Ljava/lang/Object;"),
            "org/evosuite/runtime/classhandling/ClassResetter"),
        new Patch(
            "own-classes",
            "a suite's class loader instruments HMX's hooks as if they were under test",
            Host::isPresent,
            skipIf(
                "checkIfCanInstrument", "hmx/compat/suites/Bystanders.isOurs(Ljava/lang/String;)Z"),
            "org/evosuite/runtime/instrumentation/RuntimeInstrumentation"),
        new Patch(
            "idle-pools",
            "a suite waits three seconds for each thread that idles in a pool",
            Host::isPresent,
            waitForBusyThreads(),
            THREADS + "ThreadStopper"),
        isolation(Host::isPresent, junit4(), RUNNER),
        isolation(
            host -> host.has(EXTENSION),
            callback("BeforeAllCallback", "beforeAll", "save")
                .and(callback("AfterAllCallback", "afterAll", "restore")),
            EXTENSION));
  }

  private static Rewrite waitForBusyThreads() {
    String whose = "L" + THREADS + "KillSwitch;";
    return atCalls(
        "killAndJoinClientThreads",
        "java/lang/Thread.join(J",
        each ->
            code(
                new VarInsnNode(Opcodes.ALOAD, 0),
                new FieldInsnNode(Opcodes.GETFIELD, THREADS + "ThreadStopper", "killSwitch", whose),
                call("hmx/compat/suites/Bystanders.join(Ljava/lang/Thread;J" + whose + ")V")));
  }

  private static Patch isolation(Predicate<Host> applies, Rewrite rewrite, String type) {
    return new Patch(
        "suite-isolation",
        "a suite leaves its class loader, sandbox, locale and time zone to the tests after it",
        applies,
        rewrite,
        type);
  }

  /** Build tools make all runners first, so a suite's loader is set when it runs, not before. */
  private static Rewrite junit4() {
    String block = "(Lorg/junit/runner/notification/RunNotifier;)" + STATEMENT;
    String load = "getFromEvoSuiteClassloader";
    return onEntry(load, STATE + "saveLoader()V")
        .and(atReturns(load, () -> code(call(STATE + "restoreLoader()V"))))
        .and(
            addMethod(
                "classBlock" + block,
                type ->
                    code(
                        new VarInsnNode(Opcodes.ALOAD, 0),
                        new VarInsnNode(Opcodes.ALOAD, 1),
                        new MethodInsnNode(
                            Opcodes.INVOKESPECIAL, type.superName, "classBlock", block),
                        new VarInsnNode(Opcodes.ALOAD, 0),
                        call(
                            "hmx/compat/suites/IsolatedSuite.of("
                                + STATEMENT
                                + "Lorg/junit/runners/ParentRunner;)"
                                + STATEMENT))));
  }

  private static Rewrite callback(String type, String method, String hook) {
    return addMethod(
            method + "(L" + JUPITER + "ExtensionContext;)V",
            extension -> code(call(STATE + hook + "()V")))
        .and(extension -> extension.interfaces.add(JUPITER + type));
  }
}
