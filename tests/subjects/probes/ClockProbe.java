package subjects.probes;

import hmx.shaded.asm.ClassReader;
import hmx.shaded.asm.ClassWriter;
import hmx.shaded.asm.Handle;
import hmx.shaded.asm.Opcodes;
import hmx.shaded.asm.Type;
import hmx.shaded.asm.commons.GeneratorAdapter;
import hmx.shaded.asm.tree.AbstractInsnNode;
import hmx.shaded.asm.tree.ClassNode;
import hmx.shaded.asm.tree.FieldInsnNode;
import hmx.shaded.asm.tree.MethodInsnNode;
import hmx.shaded.asm.tree.MethodNode;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.time.ZoneOffset;
import java.time.chrono.IsoChronology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.evosuite.runtime.RuntimeSettings;
import org.evosuite.runtime.instrumentation.EvoClassLoader;
import org.evosuite.setup.TestUsageChecker;

/**
 * Finds in the running JDK's code each public method of java.time that leads to the clock. Says
 * whether a test may call it, and whether the project's call of it, or reference to it, is scripted.
 */
public final class ClockProbe implements Opcodes {
  private static final Map<String, ClassNode> CLASSES = new HashMap<>();
  private static int made;

  public static void main(String[] args) throws Exception {
    RuntimeSettings.mockJVMNonDeterminism = true;
    Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base/java/time");
    for (Path file : Files.walk(base).filter(each -> each.toString().endsWith(".class")).collect(Collectors.toList())) {
      ClassNode type = new ClassNode();
      new ClassReader(Files.readAllBytes(file)).accept(type, 0);
      CLASSES.put(type.name, type);
    }
    for (String name : CLASSES.keySet()) {
      Class<?> type = Class.forName(name.replace('/', '.'));
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isPublic(type.getModifiers() & method.getModifiers())
            && !method.isBridge()
            // An era's name is found by way of today's date, and is the same on every day.
            && method.getReturnType() != String.class
            && readsClock(name, method.getName() + Type.getMethodDescriptor(method), new HashSet<>())) {
          boolean isSafe = !TestUsageChecker.canUse(method) && isScripted(method);
          System.out.println((isSafe ? "closed " : "open ") + method);
        }
      }
    }
    System.exit(0);
  }

  private static boolean readsClock(String owner, String member, Set<String> seen) {
    if (member.matches("(currentTimeMillis|getNanoTimeAdjustment)\\(.*") || owner.contains("Clock$System")) {
      return true;
    } else if (!CLASSES.containsKey(owner) || !seen.add(owner + member)) {
      return false;
    }
    for (MethodNode method : CLASSES.get(owner).methods) {
      for (AbstractInsnNode each : member.equals(method.name + method.desc) ? method.instructions.toArray() : new AbstractInsnNode[0]) {
        if (each instanceof MethodInsnNode) {
          MethodInsnNode call = (MethodInsnNode) each;
          if (readsClock(call.owner, call.name + call.desc, seen)) {
            return true;
          }
        } else if (each.getOpcode() == GETSTATIC && ((FieldInsnNode) each).owner.contains("Clock$System")) {
          return true;
        }
      }
    }
    return false;
  }

  /** Scripted results follow the script's clock, to a moment that differs in every field. */
  private static boolean isScripted(Method method) throws Exception {
    boolean isScripted = true;
    for (boolean byReference : new boolean[] {false, true}) {
      Callable<?> caller = caller(method, byReference);
      isScripted &= !reading(caller, 0).equals(reading(caller, 40_000_020_000L));
      isScripted &= reading(caller, 0).equals(reading(caller, 0));
    }
    return isScripted;
  }

  private static Object reading(Callable<?> caller, long millis) throws Exception {
    org.evosuite.runtime.Runtime.getInstance().resetRuntime();
    org.evosuite.runtime.System.setCurrentTimeMillis(millis);
    Thread.sleep(2);
    Object result = caller.call();
    for (Class<?> type = result.getClass(); type != null; type = type.getSuperclass()) {
      if (type == java.time.Clock.class || type.getName().endsWith("InstantSource")) {
        Class<?> source = type.getInterfaces().length > 0 && type != java.time.Clock.class ? type.getInterfaces()[0] : type;
        return source.getMethod("instant").invoke(result);
      }
    }
    return result;
  }

  /** Writes a class of a project, with one method that calls this one or returns a reference to it. */
  private static Callable<?> caller(Method method, boolean byReference) throws Exception {
    Class<?> owner = method.getDeclaringClass();
    List<Type> types = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    boolean isStatic = Modifier.isStatic(method.getModifiers());
    if (!isStatic) {
      types.add(Type.getType(owner));
      values.add(owner.isInterface() ? IsoChronology.INSTANCE : owner.getField("INSTANCE").get(null));
    }
    for (Class<?> parameter : method.getParameterTypes()) {
      types.add(Type.getType(parameter));
      values.add(ZoneOffset.UTC);
    }
    String name = "Caller" + made++;
    String descriptor = Type.getMethodDescriptor(Type.getType(Object.class), types.toArray(new Type[0]));
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(V1_8, ACC_PUBLIC, name, null, "java/lang/Object", null);
    int access = ACC_PUBLIC | ACC_STATIC;
    GeneratorAdapter code = new GeneratorAdapter(writer.visitMethod(access, "call", descriptor, null, null), access, "call", descriptor);
    code.loadArgs();
    String target = Type.getMethodDescriptor(method);
    if (byReference) {
      int tag = isStatic ? H_INVOKESTATIC : owner.isInterface() ? H_INVOKEINTERFACE : H_INVOKEVIRTUAL;
      Type get = Type.getMethodType("()Ljava/lang/Object;");
      code.visitInvokeDynamicInsn(
          "get",
          descriptor.replaceFirst("\\).*", ")Ljava/util/function/Supplier;"),
          new Handle(H_INVOKESTATIC, "java/lang/invoke/LambdaMetafactory", "metafactory",
              "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
                  + "Ljava/lang/invoke/MethodType;Ljava/lang/invoke/MethodHandle;Ljava/lang/invoke/MethodType;)"
                  + "Ljava/lang/invoke/CallSite;", false),
          get, new Handle(tag, Type.getInternalName(owner), method.getName(), target, owner.isInterface()), get);
      code.visitMethodInsn(INVOKEINTERFACE, "java/util/function/Supplier", "get", get.getDescriptor(), true);
    } else {
      int opcode = isStatic ? INVOKESTATIC : owner.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
      code.visitMethodInsn(opcode, Type.getInternalName(owner), method.getName(), target, owner.isInterface());
    }
    code.returnValue();
    code.endMethod();
    Files.write(Paths.get(name + ".class"), writer.toByteArray());
    for (Method each : new EvoClassLoader().loadClass(name).getMethods()) {
      if (each.getName().equals("call")) {
        return () -> each.invoke(null, values.toArray());
      }
    }
    throw new AssertionError(name);
  }
}
