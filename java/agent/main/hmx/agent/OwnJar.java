package hmx.agent;

import hmx.weave.Host;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;

/** The class files in hmx.jar. */
public final class OwnJar {
  private static final String SUFFIX = ".class";

  /** Stays open, because the sandbox may not let a later thread open it. */
  private final JarFile jar;

  OwnJar(File jar) throws IOException {
    this.jar = new JarFile(jar);
  }

  byte[] read(String name) {
    ZipEntry entry = jar.getEntry(name + SUFFIX);
    try {
      return entry == null ? null : Host.readAll(jar.getInputStream(entry));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> classesIn(String folder) {
    return jar.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.startsWith(folder) && name.endsWith(SUFFIX))
        .map(name -> name.substring(0, name.length() - SUFFIX.length()))
        .collect(Collectors.toList());
  }
}
