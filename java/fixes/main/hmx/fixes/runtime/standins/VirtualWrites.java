package hmx.fixes.runtime.standins;

import hmx.weave.At;
import hmx.weave.Fix;
import java.util.concurrent.atomic.AtomicInteger;
import org.evosuite.runtime.vfs.FSObject;
import org.evosuite.runtime.vfs.VFile;
import org.evosuite.runtime.vfs.VirtualFileSystem;

/** Appending overwrites a virtual file, and writing no bytes throws. */
@Fix(id = "virtual-writes", when = Corrections.Given.class, inSuites = true)
public final class VirtualWrites {
  private VirtualWrites() {}

  /** A stream that does not append has just emptied its file. A real one has no path. */
  @At.Return(in = "MockFileOutputStream#<init>(File, boolean)")
  public static void seekEnd(@At.Field String path, @At.Field AtomicInteger position) {
    FSObject file = path == null ? null : VirtualFileSystem.getInstance().findFSObject(path);
    if (file instanceof VFile) {
      position.set(((VFile) file).getDataSize());
    }
  }

  @At.SkipIf(in = "NativeMockedIO#writeBytes")
  public static boolean isEmpty(
      String path, AtomicInteger position, byte[] bytes, int from, int length) {
    return length == 0 && bytes != null && from >= 0 && from <= bytes.length;
  }
}
