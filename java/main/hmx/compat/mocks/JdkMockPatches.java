package hmx.compat.mocks;

import static hmx.patch.Rewrites.addMethod;
import static hmx.patch.Rewrites.atReturns;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.replaceBody;
import static hmx.patch.Rewrites.skipIf;

import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The patches for members that a stand-in lacks or gets plainly wrong. */
final class JdkMockPatches {
  private static final String REPLACEMENT =
      "org/evosuite/runtime/instrumentation/MethodCallReplacement";
  private static final String MOCKS = "org/evosuite/runtime/mock/java/";
  private static final String STRING = "Ljava/lang/String;";
  private static final String POSITION = "Ljava/util/concurrent/atomic/AtomicInteger;";

  private JdkMockPatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        new Patch(
            "missing-mocks",
            "suites assert NoSuchMethodError for JDK methods that a mock lacks",
            Host::isPresent,
            skipIf(
                "addReplacementCall",
                "hmx/compat/mocks/Redirections.leadsNowhere(Ljava/lang/Object;)Z"),
            REPLACEMENT + "Cache"),
        pure(
            replaceBody(
                "fromString",
                "hmx/compat/mocks/RealCalls.uuid(Ljava/lang/String;)Ljava/util/UUID;"),
            "util/MockUUID"),
        // The mock's version ignores the fields that were set since the time was last computed.
        pure(
            type -> {
              type.methods.removeIf(method -> method.name.equals("getTimeInMillis"));
              return true;
            },
            "util/MockGregorianCalendar"),
        overrides(ObjectCalls.rename(), REPLACEMENT + "Cache"),
        overrides(ObjectCalls.addMocks(), "org/evosuite/runtime/System"),
        writes(appendAtTheEnd(), "io/MockFileOutputStream"),
        writes(
            skipIf("writeBytes", Constructors.FILES + "isEmpty(" + STRING + POSITION + "[BII)Z"),
            "io/NativeMockedIO"),
        newer(11, Constructors.ofFileWriter(), "io/MockFileWriter"),
        newer(11, Constructors.ofFileReader(), "io/MockFileReader"),
        newer(10, Constructors.ofPrinter(), "io/MockPrintStream"),
        newer(10, Constructors.ofPrinter(), "io/MockPrintWriter"),
        newer(9, Constructors.ofFileHandler(), "util/logging/MockFileHandler"),
        newer(9, Constructors.ofThread(), "lang/MockThread"),
        newer(8, Constructors.ofSecureRandom(), "security/MockSecureRandom"),
        newer(8, Constructors.ofSocket(), "net/MockSocket"),
        newer(8, Constructors.ofSocket(), "net/MockServerSocket"),
        newer(9, transferByCopying(), "io/MockFileInputStream"));
  }

  private static Patch pure(Rewrite rewrite, String mock) {
    return new Patch(
        "pure-mocks",
        "suites assert wrong results of UUID.fromString and of calendars",
        Host::isPresent,
        rewrite,
        MOCKS + mock);
  }

  private static Patch overrides(Rewrite rewrite, String type) {
    return new Patch(
        "object-methods",
        "toString and hashCode on an Object ignore the object's own",
        Host::isPresent,
        rewrite,
        type);
  }

  private static Patch writes(Rewrite rewrite, String mock) {
    return new Patch(
        "virtual-writes",
        "appending overwrites a virtual file, and writing no bytes throws",
        Host::isPresent,
        rewrite,
        MOCKS + mock);
  }

  private static Rewrite appendAtTheEnd() {
    String owner = MOCKS + "io/MockFileOutputStream";
    return atReturns(
        "<init>(Ljava/io/File;Z",
        () ->
            code(
                new VarInsnNode(Opcodes.ALOAD, 0),
                new FieldInsnNode(Opcodes.GETFIELD, owner, "path", STRING),
                new VarInsnNode(Opcodes.ALOAD, 0),
                new FieldInsnNode(Opcodes.GETFIELD, owner, "position", POSITION),
                call(Constructors.FILES + "seekEnd(" + STRING + POSITION + ")V")));
  }

  private static Patch newer(int firstJdk, Rewrite rewrite, String mock) {
    return new Patch(
        "mock-members",
        "newer constructors miss the virtual file system, and subclasses that call them fail",
        host -> host.isPresent() && host.jdk() >= firstJdk,
        rewrite,
        MOCKS + mock);
  }

  /** The JDK's own goes through channels, and the virtual ones cannot transfer. */
  private static Rewrite transferByCopying() {
    return addMethod(
        "transferTo(Ljava/io/OutputStream;)J",
        type ->
            code(
                new VarInsnNode(Opcodes.ALOAD, 0),
                new VarInsnNode(Opcodes.ALOAD, 1),
                call(Constructors.FILES + "copy(Ljava/io/InputStream;Ljava/io/OutputStream;)J")));
  }
}
