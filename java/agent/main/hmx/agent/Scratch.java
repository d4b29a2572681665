package hmx.agent;

import hmx.weave.At;
import hmx.weave.Fix;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/**
 * A client that is stopped leaves temp files, and runs can compile their tests in the same folder.
 *
 * <p>A folder for one client's temp files, which its master makes and deletes. A client cannot
 * clean up when it is stopped, because the sandbox denies that to the thread which handles the
 * signal.
 */
@Fix(id = "temp-files")
public final class Scratch {
  private static final String PROPERTY = "hmx.scratch";

  /** Not java.io.tmpdir itself, which EvoSuite writes into the suites. */
  private static final String OWN =
      System.getProperty(PROPERTY, System.getProperty("java.io.tmpdir"));

  private final File folder;

  Scratch() throws IOException {
    folder = Files.createTempDirectory("hmx-").toAbsolutePath().toFile();
  }

  @At.Call(in = "JUnitAnalyzer", to = "FileUtils#getTempDirectoryPath")
  public static String path() {
    return OWN;
  }

  @At.Call(in = "MSecurityManager", to = "File#createTempFile(String, String)")
  public static File createTempFile(String prefix, String suffix) throws IOException {
    return File.createTempFile(prefix, suffix, new File(OWN));
  }

  /** Makes that folder another JVM's. */
  public static String flagFor(File folder) {
    return "-D" + PROPERTY + "=" + folder;
  }

  File folder() {
    return folder;
  }

  void delete() {
    delete(folder);
  }

  /** Deletes a file, or a folder with all in it. */
  public static void delete(File file) {
    File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child);
    }
    file.delete();
  }
}
