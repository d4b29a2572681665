package hmx.fixes.runtime.standins;

import hmx.weave.At;
import hmx.weave.Fix;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Pattern;
import org.evosuite.runtime.vfs.FSObject;
import org.evosuite.runtime.vfs.VFile;
import org.evosuite.runtime.vfs.VFolder;
import org.evosuite.runtime.vfs.VirtualFileSystem;

/**
 * Streams, channels and {@code File} give other results than on a disk. Two streams that append to
 * one file lose data.
 *
 * <p>What {@code File} does with virtual files.
 */
@Fix(id = "virtual-files", when = Corrections.Given.class, inSuites = true)
public final class VirtualPaths {
  private VirtualPaths() {}

  @At.Body(in = "MockFile#combine", onlyIf = "Corrections#apply")
  public static String combine(String parent, String child) {
    return new File(parent, child).getPath();
  }

  @At.Call(in = "MockFile#<init>(File, String)", to = "File#getAbsolutePath")
  public static String asParent(File parent) {
    return Corrections.apply() ? parent.getPath() : parent.getAbsolutePath();
  }

  @At.Body(in = "MockFile#isFile", onlyIf = "Corrections#apply")
  public static boolean isFile(@At.This File file) {
    return find(file) instanceof VFile;
  }

  @At.Body(in = "MockFile#mkdir", onlyIf = "Corrections#apply")
  public static boolean mkdir(@At.This File file) {
    return find(file) == null && hasFolder(file) && system().createFolder(placeOf(file));
  }

  @At.Body(in = "MockFile#createNewFile", onlyIf = "Corrections#apply")
  public static boolean create(@At.This File file) throws IOException {
    system().throwSimuledIOExceptionIfNeeded(file.getAbsolutePath());
    if (!hasFolder(file)) {
      throw new IOException("No such file or directory");
    }
    return find(file) == null && system().createFile(placeOf(file));
  }

  /** As on POSIX, a file takes the place of another. A folder moves only within its own. */
  @At.Body(in = "MockFile#renameTo", onlyIf = "Corrections#apply")
  public static boolean rename(@At.This File from, File to) {
    FSObject source = find(from);
    FSObject target = find(to);
    if (source == null || source == target || !hasFolder(to)) {
      return source != null && source == target;
    } else if (source.isFolder()) {
      return system().rename(placeOf(from), placeOf(to));
    } else if (target instanceof VFolder || (target == null && !system().createFile(placeOf(to)))) {
      return false;
    }
    byte[] data = new byte[((VFile) source).getDataSize()];
    for (int i = 0; i < data.length; i++) {
      data[i] = (byte) ((VFile) source).read(i);
    }
    VFile moved = (VFile) find(to);
    moved.eraseData();
    moved.writeBytes(data, 0, data.length);
    return source.delete();
  }

  @At.Body(in = "MockFile#compareTo(File)", onlyIf = "Corrections#apply")
  public static int compare(@At.This File file, File other) {
    return new File(file.getPath()).compareTo(other);
  }

  @At.Body(in = "MockFile#getCanonicalPath", onlyIf = "Corrections#apply")
  public static String canonical(@At.This File file) throws IOException {
    system().throwSimuledIOExceptionIfNeeded(file.getAbsolutePath());
    if (file.getPath().indexOf('\0') >= 0) {
      throw new IOException("Invalid file path");
    }
    return placeOf(file);
  }

  /** Runs before a stream opens the file to write. The host would make the folders above it. */
  @At.Entry(in = "MockFileOutputStream#<init>(File, boolean)")
  public static void open(File file) throws FileNotFoundException {
    if (file != null
        && Corrections.apply()
        && (!hasFolder(file) || find(file) instanceof VFolder)) {
      throw new FileNotFoundException(file.getPath() + " (No such file or directory)");
    }
  }

  @At.Entry(in = "MockRandomAccessFile#<init>(File, String)")
  public static void open(File file, String mode) throws FileNotFoundException {
    if (mode != null && mode.matches("r|rw[sd]?")) {
      open(file);
    }
  }

  /** Filters the names in a path, among which the host takes "." and ".." for folders. */
  @At.Return(in = "VirtualFileSystem#tokenize(String)")
  public static String[] resolve(String[] names) {
    if (!Corrections.apply()) {
      return names;
    }
    Deque<String> resolved = new ArrayDeque<>();
    for (String name : names) {
      if (name.equals("..")) {
        resolved.pollLast();
      } else if (!name.isEmpty() && !name.equals(".")) {
        resolved.add(name);
      }
    }
    return resolved.toArray(new String[0]);
  }

  /** The host adds a folder to its parent again whenever something is made in it. */
  @At.SkipIf(in = "VFolder#addChild")
  public static boolean has(@At.This VFolder folder, FSObject child) {
    return Corrections.apply() && folder.getChild(child.getName()) == child;
  }

  private static boolean hasFolder(File file) {
    String parent = new File(placeOf(file)).getParent();
    return parent != null && system().findFSObject(parent) instanceof VFolder;
  }

  private static FSObject find(File file) {
    return system().findFSObject(file.getAbsolutePath());
  }

  private static String placeOf(File file) {
    String path = file.getAbsolutePath();
    String names = String.join(File.separator, resolve(path.split(Pattern.quote(File.separator))));
    return path.startsWith(File.separator) ? File.separator + names : names;
  }

  private static VirtualFileSystem system() {
    return VirtualFileSystem.getInstance();
  }
}
