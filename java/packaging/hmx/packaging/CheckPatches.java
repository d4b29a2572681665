package hmx.packaging;

import hmx.weave.Host;
import hmx.weave.Patch;
import hmx.weave.Weaver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Fails the build unless every patch fits the host on the class path, whatever the JDK and the
 * options, and the JVM accepts each woven class.
 */
public final class CheckPatches extends ClassLoader {
  private final List<String> flaws = new ArrayList<>();
  private final Weaver weaver;

  private CheckPatches() {
    Host host = new Host(Integer.MAX_VALUE);
    weaver =
        new Weaver(host, Patch.read(Host.readFile(Patch.INDEX), host), name -> null, flaws::add);
  }

  /** Takes the folder of our classes. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    CheckPatches check = new CheckPatches();
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
        parse(Files.readAllBytes(file)).methods.forEach(check::checkNames);
      }
    }
    check.weaver.misfits(patch -> true);
    for (String name : check.weaver.targets(patch -> true)) {
      try {
        // Asking for its methods has the JVM verify it.
        check.loadClass(name.replace('/', '.')).getDeclaredMethods();
      } catch (VerifyError | ClassFormatError e) {
        check.flaws.add(e.toString());
      }
    }
    check.flaws.forEach(System.err::println);
    System.exit(check.flaws.isEmpty() ? 0 : 1);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    byte[] bytes =
        name.matches("(org\\.evosuite|hmx)\\..*") ? Host.read(name.replace('.', '/')) : null;
    if (bytes == null || findLoadedClass(name) != null) {
      return super.loadClass(name, resolve);
    }
    byte[] woven = weaver.weave(name.replace('.', '/'), bytes, patch -> true);
    bytes = woven == null ? bytes : woven;
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** A rewrite names hooks and classes of ours by text, which javac does not check. */
  private void checkNames(MethodNode method) {
    for (AbstractInsnNode each : method.instructions) {
      if (constantOf(each) instanceof String text
          && text.matches("hmx(/[a-z]+)+/[A-Z]\\w+")
          && !Host.has(text)) {
        flaws.add(method.name + " names " + text + ", and there is no such class");
      } else if (each instanceof MethodInsnNode call
          && (call.owner + "." + call.name).equals("hmx/weave/Code.hook")) {
        Object name = constantOf(call.getPrevious());
        Object owner = constantOf(call.getPrevious().getPrevious());
        if (!(owner instanceof Type type) || countHooks(type, name) != 1) {
          flaws.add(method.name + " needs one public static method " + name + " in " + owner);
        }
      }
    }
  }

  private static long countHooks(Type owner, Object name) {
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    return parse(Host.read(owner.getInternalName())).methods.stream()
        .filter(each -> each.name.equals(name) && (each.access & access) == access)
        .count();
  }

  private static Object constantOf(AbstractInsnNode instruction) {
    return instruction instanceof LdcInsnNode constant ? constant.cst : null;
  }

  private static ClassNode parse(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, ClassReader.SKIP_DEBUG);
    return type;
  }
}
