package hmx.fixes.runs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** Puts a suite's files in place, all or none, and loses no edit that someone made to the old. */
public final class SuiteFiles {
  private static final String LABEL = " * Checksum as generated: ";
  private static final Pattern CHECKSUM = Pattern.compile(Pattern.quote(LABEL) + "(\\w+)\n");
  private static final String UTF8_MARK = "\u00ef\u00bb\u00bf";

  private SuiteFiles() {}

  /** The source, with its checksum as the last line of its first comment. */
  public static byte[] stamp(byte[] source) {
    String text = new String(source, StandardCharsets.ISO_8859_1);
    int end = text.indexOf(" */");
    if (!text.startsWith("/*") || end < 0 || CHECKSUM.matcher(plain(source)).find()) {
      return source;
    }
    String newline = text.charAt(end - 2) == '\r' ? "\r\n" : "\n";
    String line = LABEL + checksum(plain(source)) + newline;
    return (text.substring(0, end) + line + text.substring(end))
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Returns the copies that it made of files which may have been edited. */
  public static List<Path> install(Map<Path, byte[]> sources) throws IOException {
    Map<Path, Path> written = new LinkedHashMap<>();
    List<Path> saved = new ArrayList<>();
    try {
      for (Map.Entry<Path, byte[]> each : sources.entrySet()) {
        Path file = each.getKey();
        Files.createDirectories(file.toAbsolutePath().getParent());
        written.put(file, file.resolveSibling(file.getFileName() + ".new"));
        Files.write(written.get(file), each.getValue());
      }
      for (Path file : sources.keySet()) {
        if (Files.exists(file) && !isAsGenerated(Files.readAllBytes(file))) {
          saved.add(save(file));
        }
      }
      for (Map.Entry<Path, Path> each : written.entrySet()) {
        Files.move(each.getValue(), each.getKey(), StandardCopyOption.REPLACE_EXISTING);
      }
      return saved;
    } finally {
      written.values().forEach(part -> part.toFile().delete());
    }
  }

  public static boolean isAsGenerated(byte[] source) {
    Matcher line = CHECKSUM.matcher(plain(source));
    return line.find() && line.group(1).equals(checksum(line.replaceFirst("")));
  }

  /** Under a name that no compiler reads, and never over another such copy. */
  private static Path save(Path file) throws IOException {
    for (int number = 1; ; number++) {
      Path copy = file.resolveSibling(file.getFileName() + ".edited" + (number > 1 ? number : ""));
      if (!Files.exists(copy)) {
        return Files.copy(file, copy);
      } else if (Arrays.equals(Files.readAllBytes(copy), Files.readAllBytes(file))) {
        return copy;
      }
    }
  }

  /** Without what Git or an editor may change by itself. */
  public static String plain(byte[] source) {
    String text = new String(source, StandardCharsets.ISO_8859_1);
    if (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff")) {
      text = new String(source, StandardCharsets.UTF_16);
    } else if (text.startsWith(UTF8_MARK)) {
      text = text.substring(UTF8_MARK.length());
    }
    return text.replaceAll("[ \t]*(\r\n?|\n)", "\n").trim();
  }

  private static String checksum(String text) {
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return String.format("%08x", sum.getValue());
  }
}
