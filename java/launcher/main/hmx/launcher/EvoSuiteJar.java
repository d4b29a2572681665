package hmx.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.jar.JarFile;
import java.util.zip.ZipException;

/** Decides which EvoSuite jar to run. */
public final class EvoSuiteJar {
  private static final String PATH_IN_REPOSITORY =
      "org/evosuite/evosuite-master/1.0.6/evosuite-master-1.0.6.jar";
  private static final String SHA_256 =
      "82db121f31253925bb0fd5b55bd88ff16d7db70d6a6cba9c8511b52bc0c9bb88";

  /** The way around every problem with Maven's files and servers. */
  static final String OR_BRING_YOUR_OWN = ", or set EVOSUITE_JAR to an EvoSuite jar that you have.";

  private EvoSuiteJar() {}

  /** The absolute path of $EVOSUITE_JAR, else of 1.0.6, which is downloaded if it is missing. */
  public static Path locate() throws LaunchException {
    String chosen = System.getenv("EVOSUITE_JAR");
    if (chosen != null && !chosen.isEmpty()) {
      return checkChosen(Paths.get(chosen).toAbsolutePath());
    }
    MavenSettings settings = MavenSettings.ofThisUser();
    Path jar = settings.localRepository().resolve(PATH_IN_REPOSITORY).toAbsolutePath();
    if (isPinnedRelease(jar)) {
      return jar;
    }
    if (Files.exists(jar)) {
      checkReplaceable(jar);
    }
    if (settings.offline()) {
      throw new LaunchException(
          jar
              + " is missing or damaged, and Maven is set to work offline"
              + " (<offline>true</offline> in settings.xml, or -o)."
              + " Turn that off for one run"
              + OR_BRING_YOUR_OWN);
    }
    new Download(settings.central(), PATH_IN_REPOSITORY, SHA_256).saveAs(jar);
    return jar;
  }

  private static Path checkChosen(Path jar) throws LaunchException {
    String problem;
    if (!Files.isRegularFile(jar)) {
      problem = Files.exists(jar) ? "is not a file" : "does not exist";
    } else {
      try (JarFile file = new JarFile(jar.toFile())) {
        if (file.getEntry("org/evosuite/EvoSuite.class") != null) {
          return jar;
        }
        problem = "has no class org.evosuite.EvoSuite";
      } catch (IOException e) {
        problem = "cannot be read as a jar (" + e.getMessage() + ")";
      }
    }
    throw new LaunchException(
        "EVOSUITE_JAR names "
            + jar
            + ", which "
            + problem
            + ". Set it to EvoSuite's main jar, such as evosuite-1.2.0.jar, or unset it to run"
            + " 1.0.6.");
  }

  private static boolean isPinnedRelease(Path jar) throws LaunchException {
    try {
      return Sha256.matches(jar, SHA_256);
    } catch (IOException e) {
      throw unreadable(jar, e);
    }
  }

  /** Only a broken file may be replaced: a sound jar could be the user's own build of EvoSuite. */
  private static void checkReplaceable(Path jar) throws LaunchException {
    try {
      new JarFile(jar.toFile()).close();
    } catch (ZipException e) {
      Main.tell(jar + " is damaged (" + e.getMessage() + ")");
      return;
    } catch (IOException e) {
      throw unreadable(jar, e);
    }
    // Another launcher may have finished its download since the first look.
    if (!isPinnedRelease(jar)) {
      throw new LaunchException(
          jar
              + " does not have the checksum of the released EvoSuite 1.0.6. Delete it to download"
              + " the release, or name it in EVOSUITE_JAR to run it as it is.");
    }
  }

  private static LaunchException unreadable(Path jar, IOException e) {
    return new LaunchException(
        "cannot read " + jar + ": " + Causes.describe(e) + ". Delete it" + OR_BRING_YOUR_OWN, e);
  }
}
