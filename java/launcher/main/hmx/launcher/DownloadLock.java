package hmx.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * Lets launchers that start together share one download. It only saves traffic: each download has
 * its own temporary file, so two at once do no harm. That is why the lock file may be deleted while
 * others wait on it, and why a file system without locks is no error.
 */
final class DownloadLock {
  private final Path file;
  private final FileChannel channel;

  private DownloadLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Waits until no other launcher is downloading the target. */
  static DownloadLock acquire(Path target) throws IOException {
    Path file = target.resolveSibling(target.getFileName() + ".hmx-lock");
    FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    try {
      if (channel.tryLock() == null) {
        Main.tell("waiting for another run to download " + target.getFileName());
        channel.lock();
      }
    } catch (IOException e) {
      Main.tell("going on without a lock on " + file + ": " + Causes.describe(e));
    }
    file.toFile().deleteOnExit();
    return new DownloadLock(file, channel);
  }

  void release() throws IOException {
    channel.close();
    // Windows refuses while another launcher has the file open; that one then deletes it.
    file.toFile().delete();
  }
}
