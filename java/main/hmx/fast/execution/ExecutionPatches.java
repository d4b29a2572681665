package hmx.fast.execution;

import static hmx.fast.patch.SpeedUps.speedUp;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.filterResultWithThis;
import static hmx.patch.Rewrites.inMethod;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;
import static hmx.patch.Rewrites.replaceBody;
import static hmx.patch.Rewrites.replaceBodyWithThis;
import static hmx.patch.Rewrites.shortcut;
import static hmx.patch.Rewrites.skipIfWithThis;

import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The rows of this package. */
public final class ExecutionPatches {
  private static final String HOOKS = "hmx/fast/execution/";
  private static final String LOOP_COUNTER = "org/evosuite/runtime/LoopCounter";
  private static final String EXECUTION = "org/evosuite/testcase/execution/";
  private static final String TASK = "java/util/concurrent/FutureTask";
  private static final String EXECUTOR = "java/util/concurrent/ExecutorService";
  private static final String OBJENESIS = "org/evosuite/shaded/org/objenesis/";
  private static final String MAKER = "L" + OBJENESIS + "instantiator/ObjectInstantiator;";
  private static final String OF_CLASS = "Ljava/lang/Object;Ljava/lang/Class;)";
  private static final String SPAN = "JLjava/util/concurrent/TimeUnit;";

  private ExecutionPatches() {}

  public static List<Patch> all() {
    String waitForTest = HOOKS + "StuckPipes.get(L" + TASK + ";" + SPAN + ")Ljava/lang/Object;";
    return Arrays.asList(
        speedUp(
            "threads",
            "every thread's stack is dumped before each test",
            redirectIn(
                "storeCurrentThreads",
                "java/lang/Thread.getAllStackTraces",
                HOOKS + "LiveThreads.withoutStacks()Ljava/util/Map;"),
            "org/evosuite/runtime/thread/ThreadStopper"),
        speedUp(
            "thread-bean",
            "the JDK's beans are searched before each test",
            redirect(
                "java/lang/management/ManagementFactory.getThreadMXBean",
                HOOKS + "ThreadBean.get()Ljava/lang/management/ThreadMXBean;"),
            EXECUTION + "TimeoutHandler"),
        speedUp(
            "stuck-pipes",
            "a test that waits on its own pipe is waited out",
            redirect(TASK + ".get(J", waitForTest),
            EXECUTION + "TimeoutHandler"),
        speedUp(
            "stuck-pipes",
            "a test that waits on its own pipe is waited out",
            redirect(TASK + ".get(J", waitForTest)
                .and(
                    redirect(
                        EXECUTOR + ".awaitTermination",
                        HOOKS + "StuckPipes.awaitEnd(L" + EXECUTOR + ";" + SPAN + ")Z")),
            EXECUTION + "TestCaseExecutor"),
        speedUp(
            "mock-makers",
            "a class is generated for each instance of a mock",
            filterResultWithThis(
                    "getInstantiatorOf", HOOKS + "MockMakers.keep(" + MAKER + OF_CLASS + MAKER)
                .and(shortcut("getInstantiatorOf", HOOKS + "MockMakers.find(" + OF_CLASS + MAKER)),
            OBJENESIS + "ObjenesisBase"),
        speedUp(
            "loops",
            "every jump boxes a number",
            replaceBodyWithThis("checkLoop", HOOKS + "LoopCounts.count(L" + LOOP_COUNTER + ";I)V")
                .and(replaceBody("reset", HOOKS + "LoopCounts.reset()V"))
                .and(replaceBody("getNewIndex", HOOKS + "LoopCounts.newIndex()I")),
            LOOP_COUNTER),
        speedUp(
            "permissions",
            "counting a permission throws an exception",
            skipIfWithThis(
                "rememberRecentReadFilePermissions",
                HOOKS + "Permissions.isNotForFile(Ljava/lang/Object;Ljava/security/Permission;)Z"),
            "org/evosuite/runtime/sandbox/PermissionStatistics"),
        speedUp(
            "toolkit-check",
            "the stack is walked each time that a test's output is muted",
            inMethod("checkRuntimePermission", ExecutionPatches::askToolkitLast),
            "org/evosuite/runtime/sandbox/MSecurityManager"));
  }

  /** Turns {@code if (isAWTThread())} into {@code if (isGrantedToToolkit(p) && isAWTThread())}. */
  private static boolean askToolkitLast(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof MethodInsnNode
          && ((MethodInsnNode) instruction).name.equals("isAWTThread")
          && instruction.getNext().getOpcode() == Opcodes.IFEQ) {
        method.instructions.insertBefore(
            instruction.getPrevious(),
            code(
                new VarInsnNode(Opcodes.ALOAD, 1),
                call(HOOKS + "Permissions.isGrantedToToolkit(Ljava/lang/RuntimePermission;)Z"),
                new JumpInsnNode(Opcodes.IFEQ, ((JumpInsnNode) instruction.getNext()).label)));
        return true;
      }
    }
    return false;
  }
}
