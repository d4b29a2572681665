package hmx.compat.mocks;

import static hmx.patch.Rewrites.addMethod;
import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.atStart;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.earlyExit;
import static hmx.patch.Rewrites.filterResult;
import static hmx.patch.Rewrites.onEntry;
import static hmx.patch.Rewrites.redirectIn;
import static hmx.patch.Rewrites.skipIfWithThis;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import hmx.patch.Rewrites;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.VarInsnNode;

/** Makes virtual files behave as real ones do. */
final class FilePatches implements Opcodes {
  static final String APPLY = "hmx/compat/mocks/Corrections.apply()Z";

  private static final String IO = "org/evosuite/runtime/mock/java/io/";
  private static final String PATHS = "hmx/compat/mocks/VirtualPaths.";
  private static final String STREAMS = "hmx/compat/mocks/VirtualStreams.";
  private static final String STRING = "Ljava/lang/String;";
  private static final String FILE = "Ljava/io/File;";
  private static final String POSITION = "Ljava/util/concurrent/atomic/AtomicInteger;";
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final String APPENDS = "appends";

  private FilePatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        row(paths(), IO + "MockFile"),
        row(
            filterResult("tokenize(" + STRING + ")", PATHS + "resolve([" + STRING + ")[" + STRING),
            "org/evosuite/runtime/vfs/VirtualFileSystem"),
        row(
            skipIfWithThis("addChild", PATHS + "has(" + OBJECT + OBJECT + ")Z"),
            "org/evosuite/runtime/vfs/VFolder"),
        row(
            instead("read", STREAMS + "readByte(" + STRING + POSITION + ")I")
                .and(onEntry("writeBytes", STREAMS + "checkWrite(" + STRING + POSITION + "[BII)V")),
            IO + "NativeMockedIO"),
        row(appending(), IO + "MockFileOutputStream"),
        row(
            instead("readBytes", STREAMS + "read(Ljava/io/InputStream;[BII)I")
                .and(filterResult("available", STREAMS + "atLeastNone(I)I")),
            IO + "MockFileInputStream"),
        row(
            instead("readBytes", STREAMS + "read(Ljava/io/RandomAccessFile;[BII)I")
                .and(onEntry("<init>(" + FILE + STRING, PATHS + "open(" + FILE + STRING + ")V")),
            IO + "MockRandomAccessFile"),
        row(channelReads(), IO + "EvoFileChannel"),
        row(
            adding("append(Ljava/lang/CharSequence;)", "Ljava/io/Writer;", "java/io/Writer")
                .and(
                    adding(
                        "append(Ljava/lang/CharSequence;II)",
                        "Ljava/io/Writer;",
                        "java/io/Writer")),
            IO + "MockFileWriter"),
        row(adding("read(Ljava/nio/CharBuffer;)", "I", "java/io/Reader"), IO + "MockFileReader"));
  }

  private static Patch row(Rewrite rewrite, String type) {
    return new Patch(
        "virtual-files",
        "virtual files give other results than real ones",
        Host::isPresent,
        rewrite,
        type);
  }

  private static Rewrite paths() {
    return instead("combine", PATHS + "combine(" + STRING + STRING + ")" + STRING)
        .and(
            redirectIn(
                "<init>(" + FILE,
                "java/io/File.getAbsolutePath",
                PATHS + "asParent(" + FILE + ")" + STRING))
        .and(instead("isFile", PATHS + "isFile(" + FILE + ")Z"))
        .and(instead("mkdir", PATHS + "mkdir(" + FILE + ")Z"))
        .and(instead("createNewFile", PATHS + "create(" + FILE + ")Z"))
        .and(instead("renameTo", PATHS + "rename(" + FILE + FILE + ")Z"))
        .and(instead("compareTo(" + FILE, PATHS + "compare(" + FILE + FILE + ")I"))
        .and(instead("getCanonicalPath", PATHS + "canonical(" + FILE + ")" + STRING));
  }

  /** Each write of such a stream goes to the end, wherever another stream has left that. */
  private static Rewrite appending() {
    String owner = IO + "MockFileOutputStream";
    String constructor = "<init>(" + FILE + "Z";
    Rewrite field =
        type ->
            type.fields.add(new FieldNode(ACC_PRIVATE | ACC_SYNTHETIC, APPENDS, "Z", null, null));
    return field
        .and(onEntry(constructor, PATHS + "open(" + FILE + ")V"))
        .and(
            atReturns(
                constructor,
                () ->
                    code(
                        new VarInsnNode(ALOAD, 0),
                        new VarInsnNode(ILOAD, 2),
                        new FieldInsnNode(PUTFIELD, owner, APPENDS, "Z"))))
        .and(
            atStart(
                "writeBytes",
                each ->
                    code(
                        new VarInsnNode(ALOAD, 0),
                        new FieldInsnNode(GETFIELD, owner, APPENDS, "Z"),
                        new VarInsnNode(ALOAD, 0),
                        new FieldInsnNode(GETFIELD, owner, "path", STRING),
                        new VarInsnNode(ALOAD, 0),
                        new FieldInsnNode(GETFIELD, owner, "position", POSITION),
                        call(STREAMS + "beforeWrite(Z" + STRING + POSITION + ")V"))));
  }

  /** The host's read gives -1 for a buffer that the file's rest does not fill. */
  private static Rewrite channelReads() {
    String method = "read([Ljava/nio/ByteBuffer;II" + POSITION;
    return atStart(
            method,
            each -> code(new VarInsnNode(ALOAD, 4), call(STREAMS + "noteStart(" + POSITION + ")V")))
        .and(
            atReturns(
                method,
                () ->
                    code(new VarInsnNode(ALOAD, 4), call(STREAMS + "count(I" + POSITION + ")I"))));
  }

  /** Where the corrections apply, the hook is the method. It takes any receiver first. */
  private static Rewrite instead(String method, String hook) {
    return atStart(
        method,
        each -> {
          InsnList corrected = Rewrites.loadAll(each);
          corrected.add(call(hook));
          corrected.add(Rewrites.returnOf(each));
          return earlyExit(code(call(APPLY)), IFEQ, corrected);
        });
  }

  /** Newer JDKs override the method, and go straight to the dummy file behind the mock. */
  private static Rewrite adding(String method, String result, String general) {
    String name = method.substring(0, method.indexOf('('));
    String parameters = method.substring(name.length() + 1);
    return addMethod(
        method + result,
        type -> {
          InsnList code = code(new VarInsnNode(ALOAD, 0));
          int slot = 1;
          for (Type argument : Type.getArgumentTypes("(" + parameters + result)) {
            code.add(new VarInsnNode(argument.getOpcode(ILOAD), slot++));
          }
          code.add(call(STREAMS + name + "(L" + general + ";" + parameters + result));
          return code;
        });
  }
}
