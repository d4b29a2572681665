package subjects.plain;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;

public class Notes {
  private Notes() {}

  public static String save(String name, byte value) throws IOException {
    File file = new File(name);
    try (FileOutputStream out = new FileOutputStream(file)) {
      out.write(value);
    }
    return file.length() == 1 ? "saved" : "lost";
  }

  public static String read(String name) throws IOException {
    try (FileInputStream in = new FileInputStream(name)) {
      return in.read() < 0 ? "empty" : "filled";
    }
  }
}
