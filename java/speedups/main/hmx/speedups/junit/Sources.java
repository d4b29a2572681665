package hmx.speedups.junit;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/** The files that the host gives to one run of the compiler: a suite and its scaffolding. */
final class Sources {
  /** It holds the time of writing. */
  private static final Pattern HEADER = Pattern.compile("\\A/\\*.*?\\*/", Pattern.DOTALL);

  private final Map<String, byte[]> files = new TreeMap<>();
  private File folder;

  Sources(Iterable<? extends JavaFileObject> units) throws IOException {
    for (JavaFileObject unit : units) {
      File file = new File(unit.toUri());
      files.put(file.getName(), Files.readAllBytes(file.toPath()));
      folder = file.getParentFile();
    }
  }

  /** Where the host wrote them, and so where it expects their classes. */
  File folder() {
    return folder;
  }

  /** Equal for sources that compile to the same classes. */
  String key() {
    StringBuilder key = new StringBuilder();
    files.forEach(
        (name, bytes) -> {
          String text = new String(bytes, StandardCharsets.ISO_8859_1);
          key.append(name).append('\0').append(HEADER.matcher(text).replaceFirst("")).append('\0');
        });
    return key.toString();
  }

  List<File> copyTo(File other) throws IOException {
    List<File> copies = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      copies.add(Files.write(new File(other, file.getKey()).toPath(), file.getValue()).toFile());
    }
    return copies;
  }
}
