package hmx.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLConnection;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.concurrent.TimeUnit;

/** Fetches one file, which appears under its name only once it is whole and checked. */
final class Download {
  private static final String PARTIAL = ".hmx-part";
  private static final long ABANDONED_AFTER_MILLIS = TimeUnit.HOURS.toMillis(1);

  /** Far more than we ever fetch: it only keeps a broken server from filling the disk. */
  private static final long MAX_BYTES = 100_000_000;

  private final Repository repository;
  private final String path;
  private final String sha256;

  Download(Repository repository, String path, String sha256) {
    this.repository = repository;
    this.path = path;
    this.sha256 = sha256;
  }

  void saveAs(Path file) throws LaunchException {
    try {
      Files.createDirectories(file.getParent());
      DownloadLock lock = DownloadLock.acquire(file);
      try {
        if (!Sha256.matches(file, sha256)) {
          deleteAbandonedParts(file.getParent());
          fetch(file);
        }
      } finally {
        lock.release();
      }
    } catch (IOException e) {
      throw new LaunchException(
          "cannot save "
              + file
              + ": "
              + Causes.describe(e)
              + ". Choose another folder with -Dmaven.repo.local=<folder> before -jar"
              + EvoSuiteJar.OR_BRING_YOUR_OWN,
          e);
    }
  }

  private void fetch(Path file) throws IOException, LaunchException {
    // Not createTempFile, whose files only their owner can read.
    Path part = file.resolveSibling(UUID.randomUUID() + PARTIAL);
    part.toFile().deleteOnExit();
    try {
      try (OutputStream out = Files.newOutputStream(part)) {
        Main.tell("downloading " + file.getFileName() + " from " + repository);
        receive(out);
      }
      String actual = Sha256.of(part);
      if (!actual.equals(sha256)) {
        throw failure("its SHA-256 checksum is " + actual + ", not " + sha256, null);
      }
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /** Throws IOException for trouble with the disk, LaunchException for trouble with the source. */
  private void receive(OutputStream out) throws IOException, LaunchException {
    URLConnection connection = fromSource(() -> repository.open(path));
    long expected = connection.getContentLengthLong();
    long received = 0;
    try (InputStream in = fromSource(connection::getInputStream);
        Progress progress = new Progress(expected)) {
      byte[] buffer = new byte[64 * 1024];
      int count;
      while ((count = fromSource(() -> in.read(buffer))) >= 0) {
        out.write(buffer, 0, count);
        received += count;
        if (received > MAX_BYTES) {
          throw failure("the server sent far more than the file's size", null);
        }
        progress.show(received);
      }
    }
    if (received < expected) {
      throw failure(
          "the transfer broke off after " + received + " of " + expected + " bytes", null);
    }
  }

  private <T> T fromSource(Step<T> step) throws LaunchException {
    try {
      return step.run();
    } catch (IOException e) {
      throw failure(Causes.describe(e), e);
    }
  }

  private LaunchException failure(String reason, Throwable cause) {
    return new LaunchException(
        "cannot download EvoSuite from "
            + repository
            + ": "
            + reason
            + ". Nothing was kept. Check the network and the mirror and proxy in Maven's"
            + " settings.xml and try again"
            + EvoSuiteJar.OR_BRING_YOUR_OWN,
        cause);
  }

  /** Removes what launchers left that were killed outright. */
  private static void deleteAbandonedParts(Path folder) throws IOException {
    long cutoff = System.currentTimeMillis() - ABANDONED_AFTER_MILLIS;
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, "*" + PARTIAL)) {
      for (Path part : parts) {
        if (part.toFile().lastModified() < cutoff) {
          Files.deleteIfExists(part);
        }
      }
    }
  }

  private interface Step<T> {
    T run() throws IOException;
  }
}
