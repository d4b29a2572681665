package subjects.plain;

import java.io.File;
import java.io.FileOutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Paths;

/** Each deed hides its failure. The test fills in a folder and a port of its own. */
public class Deeds {
  private static final String FOLDER = "@folder@";
  private static final String PORT = "@port@";

  private Deeds() {}

  private interface Deed {
    void run() throws Exception;
  }

  private static String quietly(Deed deed) {
    try {
      deed.run();
    } catch (Throwable e) {
      return "tried";
    }
    return "tried";
  }

  public static String write(int rows) {
    return rows <= 0 ? "idle" : quietly(() -> new FileOutputStream(FOLDER + "/written").close());
  }

  public static String makeFolder(int rows) {
    return rows <= 0 ? "idle" : quietly(() -> Files.createDirectory(Paths.get(FOLDER, "made")));
  }

  public static String delete(int rows) {
    return rows <= 0 ? "idle" : quietly(() -> new File(FOLDER, "precious").delete());
  }

  public static String deleteIfThere(int rows) {
    File absent = new File(FOLDER, "absent");
    return rows <= 0 ? "idle" : quietly(() -> Boolean.valueOf(absent.exists() && absent.delete()));
  }

  public static String start(int rows) {
    return rows <= 0 ? "idle" : quietly(() -> new ProcessBuilder("touch", FOLDER + "/touched").start().waitFor());
  }

  public static String connect(int rows) {
    return rows <= 0 ? "idle" : quietly(() -> new Socket(InetAddress.getByName("127.0.0.1"), Integer.parseInt(PORT)).close());
  }

  public static String exit(int rows) {
    return rows <= 0 ? "idle" : quietly(() -> System.exit(3));
  }
}
