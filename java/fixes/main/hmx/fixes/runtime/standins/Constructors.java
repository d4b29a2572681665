package hmx.fixes.runtime.standins;

import static hmx.weave.Code.addMethod;
import static hmx.weave.Code.code;
import static hmx.weave.Code.hook;
import static hmx.weave.Code.load;
import static hmx.weave.Code.loadAll;
import static hmx.weave.Code.replaceBody;

import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The JDK's constructors that the mocks lack. EvoSuite redirects to each that a mock has. */
@Fix.PartOf(MockMembers.class)
final class Constructors {
  private static final String STRING = "Ljava/lang/String;";
  private static final String FILE = "Ljava/io/File;";
  private static final String CHARSET = "Ljava/nio/charset/Charset;";
  private static final List<String> PLACES = Arrays.asList(STRING, FILE);

  private Constructors() {}

  @At.Rewritten(in = "MockFileWriter")
  @At.Only(minJdk = 11)
  static final class OfWriter implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      String writer = "Ljava/io/OutputStreamWriter;";
      for (String place : PLACES) {
        add(
            type,
            place + CHARSET + "Z",
            load(1),
            load(2),
            hook(MockMembers.class, "backing"),
            load(2),
            integer(3),
            init(type.superName, FILE + CHARSET + "Z"),
            load(0),
            load(1),
            load(2),
            integer(3),
            hook(MockMembers.class, "writer"),
            storeStream(type, writer));
        add(
            type,
            place + CHARSET,
            load(1),
            load(2),
            new InsnNode(ICONST_0),
            init(type.name, place + CHARSET + "Z"));
      }
      return hasStream(type, writer);
    }
  }

  @At.Rewritten(in = "MockFileReader")
  @At.Only(minJdk = 11)
  static final class OfReader implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      String reader = "Ljava/io/InputStreamReader;";
      for (String place : PLACES) {
        add(
            type,
            place + CHARSET,
            load(1),
            load(2),
            hook(MockMembers.class, "backing"),
            load(2),
            init(type.superName, FILE + CHARSET),
            load(0),
            load(1),
            load(2),
            hook(MockMembers.class, "reader"),
            storeStream(type, reader));
      }
      return hasStream(type, reader);
    }
  }

  @At.Rewritten(in = {"MockPrintStream", "MockPrintWriter"})
  @At.Only(minJdk = 10)
  static final class OfPrinter implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      String onStream = "Ljava/io/OutputStream;Z" + CHARSET;
      for (String place : PLACES) {
        add(
            type,
            place + CHARSET,
            load(1),
            load(2),
            hook(MockMembers.class, "output"),
            new InsnNode(ICONST_0),
            load(2),
            init(type.superName, onStream));
      }
      return inherit(type, onStream, "java/io/Print");
    }
  }

  @At.Rewritten(in = "MockFileHandler#<init>(String, int, int, boolean)")
  @At.Only(minJdk = 9)
  static final class OfLog implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      add(
          type,
          STRING + "JIZ",
          load(1),
          new VarInsnNode(LLOAD, 2),
          hook(MockMembers.class, "limit"),
          integer(4),
          integer(5),
          init(type.name, STRING + "IIZ"));
      return true;
    }
  }

  /** The mock must set its thread up, so this one always inherits thread locals. */
  @At.Rewritten(in = "MockThread#<init>(ThreadGroup, Runnable, String, long)")
  @At.Only(minJdk = 9)
  static final class OfThread implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      String known = "Ljava/lang/ThreadGroup;Ljava/lang/Runnable;" + STRING + "J";
      add(
          type,
          known + "Z",
          load(1),
          load(2),
          load(3),
          new VarInsnNode(LLOAD, 4),
          init(type.name, known));
      return true;
    }
  }

  @At.Rewritten(in = "MockSecureRandom")
  static final class OfSecureRandom implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      String real = "java/security/SecureRandom";
      return inherit(type, "[B", real)
          && inherit(type, "L" + real + "Spi;Ljava/security/Provider;", real);
    }
  }

  /** The virtual network brings its own implementation. */
  @At.Rewritten(in = {"MockSocket#<init>()", "MockServerSocket#<init>()"})
  static final class OfSocket implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      add(type, "Ljava/net/SocketImpl;", init(type.name, ""));
      return true;
    }
  }

  /** The body starts with the new object on its stack. */
  private static void add(ClassNode type, String parameters, AbstractInsnNode... body) {
    InsnList code = code(body);
    code.insert(load(0));
    replaceBody(addMethod(type, "<init>", "(" + parameters + ")V"), code);
  }

  private static boolean inherit(ClassNode type, String parameters, String parent) {
    MethodNode added = addMethod(type, "<init>", "(" + parameters + ")V");
    InsnList code = loadAll(added);
    code.add(init(type.superName, parameters));
    return replaceBody(added, code) && type.superName.startsWith(parent);
  }

  private static boolean hasStream(ClassNode type, String descriptor) {
    return type.fields.stream()
        .anyMatch(field -> field.name.equals("stream") && field.desc.equals(descriptor));
  }

  private static AbstractInsnNode storeStream(ClassNode type, String descriptor) {
    return new FieldInsnNode(Opcodes.PUTFIELD, type.name, "stream", descriptor);
  }

  private static AbstractInsnNode init(String owner, String parameters) {
    return new MethodInsnNode(Opcodes.INVOKESPECIAL, owner, "<init>", "(" + parameters + ")V");
  }

  private static AbstractInsnNode integer(int slot) {
    return new VarInsnNode(Opcodes.ILOAD, slot);
  }
}
