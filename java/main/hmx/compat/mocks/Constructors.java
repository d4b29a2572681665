package hmx.compat.mocks;

import static hmx.patch.Rewrites.addMethod;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;

import hmx.patch.Rewrite;
import java.util.function.Function;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The JDK's constructors that the mocks lack. EvoSuite redirects to each that a mock has. */
final class Constructors {
  static final String FILES = "hmx/compat/mocks/VirtualFiles.";

  private static final String STRING = "Ljava/lang/String;";
  private static final String FILE = "Ljava/io/File;";
  private static final String CHARSET = "Ljava/nio/charset/Charset;";
  private static final String STREAM = "Ljava/io/OutputStream;";

  /** What the hooks take: a file or its name, and a charset. */
  private static final String PLACE = "Ljava/lang/Object;" + CHARSET;

  private Constructors() {}

  static Rewrite ofFileWriter() {
    String writer = "Ljava/io/OutputStreamWriter;";
    Function<ClassNode, InsnList> appending =
        type ->
            code(
                object(0),
                object(1),
                object(2),
                call(FILES + "backing(" + PLACE + ")" + FILE),
                object(2),
                integer(3),
                init(type.superName, FILE + CHARSET + "Z"),
                object(0),
                object(1),
                object(2),
                integer(3),
                call(FILES + "writer(" + PLACE + "Z)" + writer),
                new FieldInsnNode(Opcodes.PUTFIELD, type.name, "stream", writer));
    return byNameAndFile(CHARSET + "Z", first -> appending)
        .and(
            byNameAndFile(
                CHARSET,
                first ->
                    type ->
                        code(
                            object(0),
                            object(1),
                            object(2),
                            new InsnNode(Opcodes.ICONST_0),
                            init(type.name, first + CHARSET + "Z"))))
        .and(hasStream(writer));
  }

  static Rewrite ofFileReader() {
    String reader = "Ljava/io/InputStreamReader;";
    Function<ClassNode, InsnList> body =
        type ->
            code(
                object(0),
                object(1),
                object(2),
                call(FILES + "backing(" + PLACE + ")" + FILE),
                object(2),
                init(type.superName, FILE + CHARSET),
                object(0),
                object(1),
                object(2),
                call(FILES + "reader(" + PLACE + ")" + reader),
                new FieldInsnNode(Opcodes.PUTFIELD, type.name, "stream", reader));
    return byNameAndFile(CHARSET, first -> body).and(hasStream(reader));
  }

  /** Fits both PrintStream and PrintWriter. */
  static Rewrite ofPrinter() {
    String onStream = STREAM + "Z" + CHARSET;
    Function<ClassNode, InsnList> onFile =
        type ->
            code(
                object(0),
                object(1),
                object(2),
                call(FILES + "output(" + PLACE + ")" + STREAM),
                new InsnNode(Opcodes.ICONST_0),
                object(2),
                init(type.superName, onStream));
    return byNameAndFile(CHARSET, first -> onFile)
        .and(
            add(
                onStream,
                type ->
                    code(
                        object(0),
                        object(1),
                        integer(2),
                        object(3),
                        init(type.superName, onStream))));
  }

  static Rewrite ofFileHandler() {
    return add(
        STRING + "JIZ",
        type ->
            code(
                object(0),
                object(1),
                new VarInsnNode(Opcodes.LLOAD, 2),
                call(FILES + "limit(J)I"),
                integer(4),
                integer(5),
                init(type.name, STRING + "IIZ")));
  }

  /** The mock must set its thread up, so this one always inherits thread locals. */
  static Rewrite ofThread() {
    String known = "Ljava/lang/ThreadGroup;Ljava/lang/Runnable;" + STRING + "J";
    return add(
        known + "Z",
        type ->
            code(
                object(0),
                object(1),
                object(2),
                object(3),
                new VarInsnNode(Opcodes.LLOAD, 4),
                init(type.name, known)));
  }

  static Rewrite ofSecureRandom() {
    String provided = "Ljava/security/SecureRandomSpi;Ljava/security/Provider;";
    return add("[B", type -> code(object(0), object(1), init(type.superName, "[B")))
        .and(
            add(
                provided,
                type -> code(object(0), object(1), object(2), init(type.superName, provided))));
  }

  /** The virtual network brings its own implementation. */
  static Rewrite ofSocket() {
    return add("Ljava/net/SocketImpl;", type -> code(object(0), init(type.name, "")));
  }

  private static Rewrite byNameAndFile(
      String rest, Function<String, Function<ClassNode, InsnList>> bodyByFirstParameter) {
    return add(STRING + rest, bodyByFirstParameter.apply(STRING))
        .and(add(FILE + rest, bodyByFirstParameter.apply(FILE)));
  }

  private static Rewrite hasStream(String descriptor) {
    return type ->
        type.fields.stream()
            .anyMatch(field -> field.name.equals("stream") && field.desc.equals(descriptor));
  }

  private static Rewrite add(String parameters, Function<ClassNode, InsnList> body) {
    return addMethod("<init>(" + parameters + ")V", body);
  }

  private static AbstractInsnNode init(String owner, String parameters) {
    return new MethodInsnNode(Opcodes.INVOKESPECIAL, owner, "<init>", "(" + parameters + ")V");
  }

  private static AbstractInsnNode object(int slot) {
    return new VarInsnNode(Opcodes.ALOAD, slot);
  }

  private static AbstractInsnNode integer(int slot) {
    return new VarInsnNode(Opcodes.ILOAD, slot);
  }
}
