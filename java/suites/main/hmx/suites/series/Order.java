package hmx.suites.series;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/** A class to do, as files in a folder: its options, and then how it ended. It needs no host. */
public final class Order {
  /** The system property of a master whose client is to take orders, and of that client. */
  public static final String PROPERTY = "hmx.series";

  /** Each is a file, so that none is ever seen half written. */
  public enum End {
    DONE,
    /** Its log says why. */
    FAILED,
    /** Something went wrong that a run of its own may overcome, or else explain. */
    UNSURE
  }

  private static final String OPTIONS = "options";
  private static final String LAST = "last";

  private final Path folder;

  public Order(Path folder) {
    this.folder = folder;
  }

  /** Takes the standard input of the client's master. */
  public void send(Map<String, Object> options, OutputStream to) throws IOException {
    Properties all = new Properties();
    options.forEach((key, value) -> all.setProperty(key, value.toString()));
    try (OutputStream file = Files.newOutputStream(folder.resolve(OPTIONS))) {
      all.store(file, null);
    }
    to.write((folder.toUri().toASCIIString() + "\n").getBytes(StandardCharsets.US_ASCII));
    to.flush();
  }

  /** Null until it has one. */
  public End end() {
    for (End each : End.values()) {
      if (Files.exists(folder.resolve(each.name()))) {
        return each;
      }
    }
    return null;
  }

  /** Whether its client takes no other. */
  public boolean isLast() {
    return Files.exists(folder.resolve(LAST));
  }

  Properties options() throws IOException {
    Properties all = new Properties();
    try (InputStream file = Files.newInputStream(folder.resolve(OPTIONS))) {
      all.load(file);
    }
    return all;
  }

  void finish(End end, boolean isLast) throws IOException {
    if (isLast) {
      Files.createFile(folder.resolve(LAST));
    }
    Files.createFile(folder.resolve(end.name()));
  }
}
