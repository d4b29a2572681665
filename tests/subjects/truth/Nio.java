package subjects.truth;
import java.io.*;
import java.nio.file.*;
import java.util.*;
public class Nio {
  private final Path root = Paths.get("data");
  private Path at(String name) { if (!name.matches("[a-z]{1,8}\\.txt")) throw new IllegalArgumentException("name"); return root.resolve(name); }
  public boolean has(String name) { return Files.exists(at(name)); }
  public List<String> read(String name) throws IOException { return Files.readAllLines(at(name)); }
  public int save(String name, String text) throws IOException { Files.createDirectories(root); Files.write(at(name), text.getBytes("UTF-8")); return text.length() + 1; }
  public List<Path> where(int n) { return Arrays.asList(root.resolve("p" + (n + 1)).toAbsolutePath()); }
  public static List<String> runtime(int n) { return Arrays.asList(System.getProperty("java.version"), "" + (n * 2)); }
}
