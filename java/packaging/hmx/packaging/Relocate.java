package hmx.packaging;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** A build step: copies class files to a folder, with libraries' packages moved to other names. */
public final class Relocate extends Remapper {
  private final Map<String, String> moves = new HashMap<>();
  private final boolean moveStrings;
  private final Map<String, ClassReader> unused = new HashMap<>();
  private final Deque<ClassReader> toCopy = new ArrayDeque<>();

  private Relocate(String[] moves, boolean moveStrings) {
    super(Opcodes.ASM9);
    for (String move : moves) {
      this.moves.put(move.split("=")[0] + "/", move.split("=")[1] + "/");
    }
    this.moveStrings = moveStrings;
  }

  /**
   * Arguments: old/package=new/package pairs with commas between, keep-strings or move-strings, the
   * output folder, and jars and folders. Of those after --if-used, only the classes are copied that
   * a copied class refers to.
   */
  public static void main(String[] args) throws IOException {
    Relocate relocate = new Relocate(args[0].split(","), args[1].equals("move-strings"));
    boolean ifUsed = false;
    for (String input : List.of(args).subList(3, args.length)) {
      Path path = Path.of(input);
      if (input.equals("--if-used")) {
        ifUsed = true;
      } else if (Files.isDirectory(path)) {
        relocate.readTree(path, ifUsed);
      } else {
        try (FileSystem jar = FileSystems.newFileSystem(path)) {
          relocate.readTree(jar.getPath("/"), ifUsed);
        }
      }
    }
    while (!relocate.toCopy.isEmpty()) {
      relocate.copyClass(relocate.toCopy.remove(), Path.of(args[2]));
    }
  }

  @Override
  public String map(String internalName) {
    if (unused.containsKey(internalName)) {
      toCopy.add(unused.remove(internalName));
    }
    for (Map.Entry<String, String> move : moves.entrySet()) {
      if (internalName.startsWith(move.getKey())) {
        return move.getValue() + internalName.substring(move.getKey().length());
      }
    }
    return internalName;
  }

  @Override
  public Object mapValue(Object value) {
    if (moveStrings && value instanceof String text) {
      for (Map.Entry<String, String> move : moves.entrySet()) {
        text =
            text.replace(move.getKey(), move.getValue())
                .replace(move.getKey().replace('/', '.'), move.getValue().replace('/', '.'));
      }
      return text;
    }
    return super.mapValue(value);
  }

  private void readTree(Path root, boolean ifUsed) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      // META-INF holds variants for later releases of Java.
      for (Path file : files.filter(file -> !file.startsWith("/META-INF")).toList()) {
        if (file.toString().endsWith(".class") && !file.endsWith("module-info.class")) {
          ClassReader reader = new ClassReader(Files.readAllBytes(file));
          if (ifUsed) {
            unused.put(reader.getClassName(), reader);
          } else {
            toCopy.add(reader);
          }
        }
      }
    }
  }

  private void copyClass(ClassReader reader, Path output) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    // Line numbers and local names are a fifth of these classes, and the jar has a size limit.
    reader.accept(new ClassRemapper(writer, this), ClassReader.SKIP_DEBUG);
    Path file = output.resolve(map(reader.getClassName()) + ".class");
    Files.createDirectories(file.getParent());
    Files.write(file, writer.toByteArray());
  }
}
