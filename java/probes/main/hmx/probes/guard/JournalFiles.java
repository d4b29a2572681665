package hmx.probes.guard;

import hmx.weave.Host;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The folder through which a client that dies hands its work to the master and the next client. */
final class JournalFiles {
  private static final String PROPERTY = "hmx.journal";
  private static final int LONGEST_NAME = 1000;

  private final Path folder;

  /** Mapped, so that noting a call takes no system call. A length, and then the name. */
  private ByteBuffer call;

  private JournalFiles(Path folder) {
    this.folder = folder;
  }

  static JournalFiles createIn(Path folder) throws IOException {
    JournalFiles files = new JournalFiles(folder);
    Files.write(files.callFile(), new byte[Integer.BYTES + LONGEST_NAME]);
    Files.createFile(files.fatalFile());
    Files.createFile(files.testsFile());
    return files;
  }

  /** Null if the master gave none. */
  static JournalFiles ofThisClient() throws IOException {
    String folder = Host.property(PROPERTY);
    if (folder == null) {
      return null;
    }
    JournalFiles files = new JournalFiles(Paths.get(folder));
    try (FileChannel file =
        FileChannel.open(files.callFile(), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      files.call = file.map(FileChannel.MapMode.READ_WRITE, 0, file.size());
    }
    return files;
  }

  static String asNoted(byte[] name) {
    return new String(name, 0, Math.min(name.length, LONGEST_NAME), StandardCharsets.UTF_8);
  }

  synchronized void noteCall(byte[] name) {
    int length = Math.min(name.length, LONGEST_NAME);
    call.clear();
    call.putInt(length).put(name, 0, length);
  }

  /** A call is listed once for each client that died in it. */
  List<String> fatalCalls() throws IOException {
    return Files.readAllLines(fatalFile());
  }

  void addTest(byte[] test) throws IOException {
    byte[] entry =
        ByteBuffer.allocate(Integer.BYTES + test.length).putInt(test.length).put(test).array();
    Files.write(testsFile(), entry, StandardOpenOption.APPEND);
  }

  /** Cuts off an entry that a client left unfinished. */
  List<byte[]> readTests() throws IOException {
    ByteBuffer all = ByteBuffer.wrap(Files.readAllBytes(testsFile()));
    List<byte[]> tests = new ArrayList<>();
    while (all.remaining() >= Integer.BYTES
        && all.getInt(all.position()) <= all.remaining() - Integer.BYTES) {
      tests.add(new byte[all.getInt()]);
      all.get(tests.get(tests.size() - 1));
    }
    try (FileChannel file = FileChannel.open(testsFile(), StandardOpenOption.WRITE)) {
      file.truncate(all.position());
    }
    return tests;
  }

  String flag() {
    return "-D" + PROPERTY + "=" + folder;
  }

  /** Lists the last call as fatal and returns it, or null if the client made none. */
  String blameLastCall() throws IOException {
    ByteBuffer noted = ByteBuffer.wrap(Files.readAllBytes(callFile()));
    byte[] name = new byte[noted.getInt()];
    noted.get(name);
    if (name.length == 0) {
      return null;
    }
    Files.write(fatalFile(), Collections.singleton(asNoted(name)), StandardOpenOption.APPEND);
    Files.write(callFile(), new byte[noted.capacity()]);
    return asNoted(name);
  }

  private Path callFile() {
    return folder.resolve("call");
  }

  private Path fatalFile() {
    return folder.resolve("fatal");
  }

  private Path testsFile() {
    return folder.resolve("tests");
  }
}
