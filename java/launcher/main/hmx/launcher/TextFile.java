package hmx.launcher;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one of Maven's files as people save it, which Maven itself would often refuse. */
final class TextFile {
  /** Stands for bytes that make no sense in the encoding. They do no harm in a comment. */
  static final String UNDECODABLE = String.valueOf((char) 0xFFFD);

  private static final String BYTE_ORDER_MARK = String.valueOf((char) 0xFEFF);
  private static final String[] UNICODE = {"UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE"};
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  private TextFile() {}

  static String read(Path file) throws LaunchException {
    try {
      byte[] bytes = Files.readAllBytes(file);
      return new String(bytes, charsetOf(bytes, file)).replace(BYTE_ORDER_MARK, "");
    } catch (IOException e) {
      throw problem(file, Causes.describe(e));
    }
  }

  static LaunchException problem(Object file, String description) {
    return new LaunchException(
        file + ": " + description + ". Correct that file" + EvoSuiteJar.OR_BRING_YOUR_OWN);
  }

  private static Charset charsetOf(byte[] bytes, Path file) throws LaunchException {
    for (String name : UNICODE) {
      Charset charset = Charset.forName(name);
      boolean wide = !charset.equals(StandardCharsets.UTF_8);
      if (startsWith(bytes, BYTE_ORDER_MARK.getBytes(charset))
          || (wide && startsWith(bytes, "<".getBytes(charset)))) {
        return charset;
      }
    }
    Matcher declared = DECLARED_ENCODING.matcher(new String(bytes, StandardCharsets.ISO_8859_1));
    // A declaration of UTF-16 that can be read byte by byte is left over from an earlier save.
    if (!declared.lookingAt() || declared.group(1).matches("(?i)UTF-?(16|32).*")) {
      return StandardCharsets.UTF_8;
    }
    if (!Charset.isSupported(declared.group(1))) {
      throw problem(file, "it declares the unknown encoding " + declared.group(1));
    }
    return Charset.forName(declared.group(1));
  }

  private static boolean startsWith(byte[] bytes, byte[] prefix) {
    int matched = 0;
    while (matched < Math.min(bytes.length, prefix.length) && bytes[matched] == prefix[matched]) {
      matched++;
    }
    return matched == prefix.length;
  }
}
