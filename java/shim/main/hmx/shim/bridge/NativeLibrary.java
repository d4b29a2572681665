package hmx.shim.bridge;

import hmx.agent.Version;
import hmx.weave.Host;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;

/** Loads the Rust library, once in a JVM. */
public final class NativeLibrary {
  private static final String BUILD_ONE =
      " Build HMX on this platform with scripts/build, or name a library built for it with"
          + " -Dhmx_library=<file>.";
  private static final String OTHER_FOLDER =
      " Name a folder that allows writing and executing with -Dhmx_tmpdir=<folder>.";

  private static boolean loaded;

  private NativeLibrary() {}

  /** Loads {@code explicit}, or if that is null the jar's library by way of {@code folder}. */
  public static synchronized void load(File explicit, File folder) throws LibraryException {
    if (loaded) {
      return;
    }
    if (explicit == null) {
      loadBundled(folder);
    } else if (explicit.isFile()) {
      link(explicit, explicit.getPath());
    } else {
      throw new LibraryException(
          explicit + " is not a file. Correct hmx_library, or drop it to use the jar's library.");
    }
    loaded = true;
  }

  private static void loadBundled(File folder) throws LibraryException {
    String name = System.mapLibraryName("hmx_jni");
    String resource = "/hmx/native/" + Platform.folder() + "/" + name;
    File copy = null;
    try (InputStream in = NativeLibrary.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new LibraryException("this jar has none for " + Platform.folder() + "." + BUILD_ONE);
      }
      // A name of its own keeps runs that share the folder apart.
      copy = Files.createTempFile(folder.toPath(), "hmx-", "-" + name).toFile();
      copy.deleteOnExit();
      Files.write(copy.toPath(), Host.readAll(in));
      // The kernel denies execution on a noexec mount whatever the file's mode is.
      if (copy.setExecutable(true) && !copy.canExecute()) {
        throw new LibraryException(
            "the temp folder " + folder + " forbids executing files (noexec)." + OTHER_FOLDER);
      }
      link(copy, "the one in this jar");
    } catch (IOException e) {
      String cause = folder.isDirectory() ? "is read-only or full" : "does not exist";
      throw new LibraryException("the temp folder " + folder + " " + cause + "." + OTHER_FOLDER);
    } finally {
      // Windows keeps a loaded library's file locked.
      if (copy != null && !copy.delete()) {
        Sweeper.deleteAfterExit(copy);
      }
    }
  }

  private static void link(File file, String description) throws LibraryException {
    String version;
    try {
      System.load(file.getAbsolutePath());
      version = NativeEngine.version();
    } catch (UnsatisfiedLinkError e) {
      String cause = String.valueOf(e.getMessage()).replace(file.getAbsolutePath() + ": ", "");
      throw new LibraryException(
          String.format(
              "%s is not an HMX library for %s (%s).%s",
              description, Platform.folder(), cause, BUILD_ONE));
    }
    if (!version.equals(Version.current())) {
      throw new LibraryException(
          String.format(
              "%s is version %s, but the jar is version %s. Use a library from the jar's release.",
              description, version, Version.current()));
    }
  }
}
