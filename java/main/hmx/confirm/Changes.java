package hmx.confirm;

import hmx.patch.Rewrite;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;

/** Changes to method bodies in the JDK, JUnit and EvoSuite's runtime, for this JVM alone. */
final class Changes implements ClassFileTransformer {
  private final Map<String, Rewrite> rewrites = new LinkedHashMap<>();

  /** A class that this JVM lacks is passed over. */
  void add(Rewrite rewrite, String... classes) {
    for (String name : classes) {
      rewrites.merge(name, rewrite, Rewrite::and);
    }
  }

  /** Loads them all now: the JVM hides a class that loads while another is being transformed. */
  void make(Instrumentation instrumentation) throws UnmodifiableClassException {
    Class<?>[] loaded =
        Arrays.stream(instrumentation.getAllLoadedClasses())
            .filter(type -> rewrites.containsKey(type.getName().replace('.', '/')))
            .toArray(Class<?>[]::new);
    instrumentation.addTransformer(this, true);
    instrumentation.retransformClasses(loaded);
    for (String name : rewrites.keySet()) {
      try {
        Class.forName(name.replace('/', '.'), false, getClass().getClassLoader());
      } catch (ClassNotFoundException e) {
        continue;
      }
    }
    instrumentation.removeTransformer(this);
  }

  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    if (!rewrites.containsKey(name)) {
      return null;
    }
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    rewrites.get(name).apply(type);
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }
}
