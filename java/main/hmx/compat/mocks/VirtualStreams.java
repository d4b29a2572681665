package hmx.compat.mocks;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.Writer;
import java.lang.reflect.Field;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.atomic.AtomicInteger;
import org.evosuite.runtime.mock.java.io.MockRandomAccessFile;
import org.evosuite.runtime.mock.java.io.NativeMockedIO;
import org.evosuite.runtime.vfs.VFile;
import org.evosuite.runtime.vfs.VirtualFileSystem;

/** What streams, readers, writers and channels do with virtual files. */
public final class VirtualStreams {
  private static final ThreadLocal<Integer> CHANNEL_START = new ThreadLocal<>();

  private interface Source {
    int read() throws IOException;
  }

  private VirtualStreams() {}

  /** The host moves on at the end of a file too. */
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

  public static int read(InputStream in, byte[] bytes, int from, int length) throws IOException {
    return fill(in::read, bytes, from, length);
  }

  public static int read(RandomAccessFile in, byte[] bytes, int from, int length)
      throws IOException {
    return fill(in::read, bytes, from, length);
  }

  public static int read(Reader in, CharBuffer buffer) throws IOException {
    char[] chars = new char[buffer.remaining()];
    int count = in.read(chars, 0, chars.length);
    buffer.put(chars, 0, Math.max(0, count));
    return count;
  }

  public static Writer append(Writer out, CharSequence text) throws IOException {
    out.write(String.valueOf(text));
    return out;
  }

  public static Writer append(Writer out, CharSequence text, int from, int to) throws IOException {
    return append(out, (text == null ? "null" : text).subSequence(from, to));
  }

  public static int atLeastNone(int available) {
    return Corrections.apply() ? Math.max(0, available) : available;
  }

  public static void checkWrite(
      String path, AtomicInteger position, byte[] bytes, int from, int length) {
    if (Corrections.apply()) {
      checkRange(bytes, from, length);
    }
  }

  public static void beforeWrite(boolean appends, String path, AtomicInteger position) {
    if (appends && Corrections.apply()) {
      VirtualFiles.seekEnd(path, position);
    }
  }

  public static void noteStart(AtomicInteger position) {
    CHANNEL_START.set(position.get());
  }

  /** Filters the result of a channel's read. */
  public static int count(int result, AtomicInteger position) {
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

  public static FileChannel channel(RandomAccessFile file) throws ReflectiveOperationException {
    if (!isVirtual(file)) {
      return file.getChannel();
    }
    Field channel = MockRandomAccessFile.class.getDeclaredField("channel");
    channel.setAccessible(true);
    return (FileChannel) channel.get(file);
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
