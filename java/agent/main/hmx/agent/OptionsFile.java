package hmx.agent;

import hmx.weave.At;
import hmx.weave.Host;
import hmx.weave.Seam;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Properties;
import java.util.StringJoiner;

/** Reads {@code evosuite.properties} as editors save it, and checks HMX's keys in it. */
@Seam(id = "options-file")
public final class OptionsFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private OptionsFile() {}

  @At.Call(in = "Properties", to = "Properties#load(InputStream)", expect = 2)
  public static void load(Properties properties, InputStream in) throws IOException {
    properties.load(new StringReader(decode(Host.readAll(in))));
    for (String key : properties.stringPropertyNames()) {
      String lower = key.toLowerCase(Locale.ROOT);
      boolean ours = Options.find(lower) != null;
      if (!ours) {
        Options.checkKey(key, "evosuite.properties");
      }
      // EvoSuite fails on a space after one of its own numbers, too.
      String value = ((String) properties.remove(key)).trim();
      properties.setProperty(ours ? lower : key, value);
    }
  }

  private static String decode(byte[] bytes) {
    String text;
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else {
      // Line by line, so that one stray byte does not garble the accents everywhere else.
      StringJoiner lines = new StringJoiner("\n");
      for (String line : new String(bytes, StandardCharsets.ISO_8859_1).split("\n")) {
        lines.add(asUtf8(line));
      }
      text = lines.toString();
    }
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  private static String asUtf8(String latin1) {
    ByteBuffer bytes = StandardCharsets.ISO_8859_1.encode(latin1);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(bytes).toString();
    } catch (CharacterCodingException e) {
      // The format's own encoding, and the only one that EvoSuite knows.
      return latin1;
    }
  }
}
