package hmx.fixes.runtime.standins;

import static hmx.weave.Code.beforeReturns;
import static hmx.weave.Code.code;
import static hmx.weave.Code.load;

import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.Fix;
import hmx.weave.Rewrite;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.atomic.AtomicInteger;
import org.evosuite.runtime.mock.java.io.MockRandomAccessFile;
import org.evosuite.runtime.mock.java.io.NativeMockedIO;
import org.evosuite.runtime.vfs.VFile;
import org.evosuite.runtime.vfs.VirtualFileSystem;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What streams, readers, writers and channels do with virtual files. */
@Fix.PartOf(VirtualPaths.class)
public final class VirtualStreams {
  private static final ThreadLocal<Integer> CHANNEL_START = new ThreadLocal<>();

  private interface Source {
    int read() throws IOException;
  }

  private VirtualStreams() {}

  /** The host moves on at the end of a file too. */
  @At.Body(in = "NativeMockedIO#read", onlyIf = "Corrections#apply")
  public static int readByte(String path, AtomicInteger position) throws IOException {
    VFile file = NativeMockedIO.getFileForReading(path);
    if (file == null) {
      throw new IOException("The file is gone or cannot be read");
    }
    VirtualFileSystem.getInstance().throwSimuledIOExceptionIfNeeded(path);
    int value = file.read(position.get());
    position.addAndGet(value < 0 ? 0 : 1);
    return value;
  }

  @At.Body(in = "MockFileInputStream#readBytes", onlyIf = "Corrections#apply")
  public static int read(@At.This InputStream in, byte[] bytes, int from, int length)
      throws IOException {
    return fill(in::read, bytes, from, length);
  }

  @At.Body(in = "MockRandomAccessFile#readBytes", onlyIf = "Corrections#apply")
  public static int read(@At.This RandomAccessFile in, byte[] bytes, int from, int length)
      throws IOException {
    return fill(in::read, bytes, from, length);
  }

  /**
   * Newer JDKs override this and the next two, and go straight to the dummy file behind the mock.
   */
  @At.Added(in = "MockFileReader#read")
  public static int read(@At.This Reader in, CharBuffer buffer) throws IOException {
    char[] chars = new char[buffer.remaining()];
    int count = in.read(chars, 0, chars.length);
    buffer.put(chars, 0, Math.max(0, count));
    return count;
  }

  @At.Added(in = "MockFileWriter#append")
  public static Writer append(@At.This Writer out, CharSequence text) throws IOException {
    out.write(String.valueOf(text));
    return out;
  }

  @At.Added(in = "MockFileWriter#append")
  public static Writer append(@At.This Writer out, CharSequence text, int from, int to)
      throws IOException {
    return append(out, (text == null ? "null" : text).subSequence(from, to));
  }

  @At.Return(in = "MockFileInputStream#available")
  public static int atLeastNone(int available) {
    return Corrections.apply() ? Math.max(0, available) : available;
  }

  @At.Entry(in = "NativeMockedIO#writeBytes")
  public static void checkWrite(
      String path, AtomicInteger position, byte[] bytes, int from, int length) {
    if (Corrections.apply()) {
      checkRange(bytes, from, length);
    }
  }

  @At.Rewritten(in = "MockFileOutputStream#<init>(File, boolean)")
  static final class NoteAppending implements Rewrite {
    @Override
    public boolean apply(ClassNode type, MethodNode method) {
      type.fields.add(new FieldNode(ACC_PRIVATE | ACC_SYNTHETIC, "appends", "Z", null, null));
      return beforeReturns(
          method,
          () ->
              code(
                  load(0),
                  new VarInsnNode(ILOAD, 2),
                  new FieldInsnNode(PUTFIELD, type.name, "appends", "Z")));
    }
  }

  /** Each write of such a stream goes to the end, wherever another stream has left that. */
  @At.Entry(in = "MockFileOutputStream#writeBytes")
  public static void beforeWrite(
      @At.Field boolean appends, @At.Field String path, @At.Field AtomicInteger position) {
    if (appends && Corrections.apply()) {
      VirtualWrites.seekEnd(path, position);
    }
  }

  @At.Entry(in = "EvoFileChannel#read(ByteBuffer[], int, int, AtomicInteger)")
  public static void noteStart(@At.Arg(3) AtomicInteger position) {
    CHANNEL_START.set(position.get());
  }

  /** The host's read gives -1 for a buffer that the file's rest does not fill. */
  @At.Return(in = "EvoFileChannel#read(ByteBuffer[], int, int, AtomicInteger)")
  public static int count(int result, @At.Arg(3) AtomicInteger position) {
    int read = position.get() - CHANNEL_START.get();
    return read > 0 && Corrections.apply() ? read : result;
  }

  /** The JDK's method is final, as are the next two, so the mock cannot override it. */
  public static void writeBytes(RandomAccessFile out, String text) throws IOException {
    if (!isVirtual(out)) {
      out.writeBytes(text);
      return;
    }
    for (char each : text.toCharArray()) {
      out.write(each);
    }
  }

  public static void writeChars(RandomAccessFile out, String text) throws IOException {
    if (!isVirtual(out)) {
      out.writeChars(text);
      return;
    }
    for (char each : text.toCharArray()) {
      out.writeChar(each);
    }
  }

  public static FileChannel channel(RandomAccessFile file) {
    return isVirtual(file)
        ? Fields.get(MockRandomAccessFile.class, "channel", file)
        : file.getChannel();
  }

  private static boolean isVirtual(RandomAccessFile file) {
    return file instanceof MockRandomAccessFile && Corrections.apply();
  }

  private static int fill(Source source, byte[] bytes, int from, int length) throws IOException {
    checkRange(bytes, from, length);
    for (int count = 0; count < length; count++) {
      int value = source.read();
      if (value < 0) {
        return count == 0 ? -1 : count;
      }
      bytes[from + count] = (byte) value;
    }
    return length;
  }

  private static void checkRange(byte[] bytes, int from, int length) {
    if (bytes.length - from < length || from < 0 || length < 0) {
      throw new IndexOutOfBoundsException();
    }
  }
}
