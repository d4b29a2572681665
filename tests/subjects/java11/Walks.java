package subjects.java11;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.security.SecureRandom;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collections;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Scanner;
import java.util.SplittableRandom;
import java.util.TimeZone;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** Seeded walks through what EvoSuite has stand-ins for. Each step gives a line. */
public class Walks {
  private static final String[] NAMES = {"a", "b", "d", "d/a", "d/e", "d/e/a", "./a", "none/x"};

  private final SplittableRandom draw;
  private final File root;

  private Walks(int seed) {
    draw = new SplittableRandom(seed);
    root = new File("walk" + seed);
  }

  public static String files() {
    return walk(40, 60, walk -> walk.fileStep());
  }

  public static String chance() {
    return walk(10, 20, walk -> walk.chanceStep());
  }

  public static String dates() {
    return walk(10, 20, walk -> walk.dateStep());
  }

  private static String walk(int seeds, int steps, Function<Walks, String> step) {
    StringBuilder log = new StringBuilder();
    for (int seed = 0; seed < seeds; seed++) {
      Walks walk = new Walks(seed);
      walk.root.mkdir();
      for (int i = 0; i < steps; i++) {
        log.append("\nstep " + seed + "." + i + " " + step.apply(walk));
      }
    }
    return log.toString();
  }

  private String fileStep() {
    File file = new File(root, NAMES[draw.nextInt(NAMES.length)]);
    File other = new File(root.getPath(), NAMES[draw.nextInt(NAMES.length)]);
    int from = draw.nextInt(-1, 4);
    int length = draw.nextInt(-1, 9);
    boolean append = draw.nextBoolean();
    List<Callable<Object>> steps =
        List.of(
            () -> List.of(file.exists(), file.isFile(), file.isDirectory()),
            () -> file.isFile() ? file.length() : -1,
            () -> file.getParent() + " " + Integer.signum(file.compareTo(other)),
            () -> file.mkdir(),
            () -> file.mkdirs(),
            () -> file.createNewFile(),
            () -> file.delete(),
            () -> file.isDirectory() || file.renameTo(other),
            () -> sorted(file.list()),
            () -> file.getCanonicalFile().equals(other.getCanonicalFile()),
            () -> writeBytes(file, append, from, length),
            () -> writeText(file, append, from, length),
            () -> writeTwice(file),
            () -> readBytes(file, from, length),
            () -> readText(file, length),
            () -> seek(file, append ? "rw" : "r", from, length),
            () -> readChannel(file, length));
    int kind = draw.nextInt(steps.size());
    return kind + " " + file + " " + other + " " + outcome(steps.get(kind));
  }

  private static Object writeBytes(File file, boolean append, int from, int length)
      throws IOException {
    Opener<FileOutputStream> opener = FileOutputStream::new;
    try (FileOutputStream out = opener.open(file, append)) {
      out.write('<');
      out.write("abcdef".getBytes(), from, length);
    }
    return file.length();
  }

  private static Object writeText(File file, boolean append, int from, int length)
      throws IOException {
    try (Writer out = new FileWriter(file, append)) {
      out.append("one ").append('+').append(null).append("abcdef", from, length);
      new PrintWriter(out).printf("%d%n", length);
    }
    return file.length();
  }

  private static Object writeTwice(File file) throws IOException {
    try (FileOutputStream first = new FileOutputStream(file, true);
        FileOutputStream second = new FileOutputStream(file, true)) {
      first.write('1');
      second.write('2');
      first.write('3');
    }
    return readBytes(file, 0, 0);
  }

  private static Object readBytes(File file, int from, int length) throws IOException {
    try (FileInputStream in = new FileInputStream(file)) {
      byte[] bytes = new byte[6];
      int count = in.read(bytes, from, length);
      String rest = in.available() + " " + in.skip(1) + " " + Arrays.toString(in.readAllBytes());
      return count + Arrays.toString(bytes) + rest + in.read() + in.read() + in.available();
    }
  }

  private static Object readText(File file, int length) throws IOException {
    try (Reader in = new FileReader(file);
        BufferedReader lines = new BufferedReader(new FileReader(file));
        Scanner words = new Scanner(new FileReader(file))) {
      CharBuffer buffer = CharBuffer.allocate(length + 2);
      return in.read(buffer) + " " + Arrays.hashCode(buffer.array()) + " " + in.skip(2)
          + String.valueOf(lines.readLine()).hashCode() + words.hasNext();
    }
  }

  private static Object seek(File file, String mode, int to, int length) throws IOException {
    try (RandomAccessFile both = new RandomAccessFile(file, mode)) {
      both.seek(to);
      if (mode.equals("rw")) {
        both.writeBytes("xy");
        both.writeChars("z");
        both.writeInt(length);
        both.seek(both.length() - 3);
      }
      byte[] bytes = new byte[8];
      return both.read(bytes, 0, length) + Arrays.toString(bytes) + both.read()
          + both.getFilePointer() + " " + both.getChannel().size();
    }
  }

  private static Object readChannel(File file, int length) throws IOException {
    try (FileInputStream in = new FileInputStream(file)) {
      ByteBuffer buffer = ByteBuffer.allocate(4 * length + 5);
      return in.getChannel().read(buffer) + " " + in.getChannel().position();
    }
  }

  private String chanceStep() {
    long seed = draw.nextLong();
    int bound = draw.nextInt(-2, 5);
    Random random = draw.nextBoolean() ? new Random(seed) : new Random();
    random.setSeed(seed + 1);
    List<Integer> numbers = new ArrayList<>(List.of(1, 2, 3, 4, 5));
    Collections.shuffle(numbers, new Random(seed));
    byte[] bytes = new byte[3];
    random.nextBytes(bytes);
    return List.of(
            random.nextInt(), random.nextLong(), random.nextDouble(), random.nextFloat(),
            random.nextBoolean(), random.nextGaussian(), Arrays.toString(bytes), numbers,
            outcome(() -> random.nextInt(bound)),
            outcome(() -> new Random().nextInt(bound) < bound),
            outcome(() -> new SecureRandom().nextInt(bound) < bound))
        .toString();
  }

  private String dateStep() {
    TimeZone zone = TimeZone.getTimeZone(draw.nextBoolean() ? "Asia/Tokyo" : "Europe/Paris");
    Locale locale = draw.nextBoolean() ? Locale.US : Locale.GERMANY;
    Calendar calendar =
        draw.nextBoolean() ? Calendar.getInstance(zone, locale) : new GregorianCalendar(zone, locale);
    calendar.setTime(new Date(draw.nextLong(4_000_000_000_000L)));
    calendar.add(draw.nextInt(1, 15), draw.nextInt(-40, 40));
    calendar.set(Calendar.DAY_OF_MONTH, draw.nextInt(1, 35));
    SimpleDateFormat format = new SimpleDateFormat("yyyy-MM-dd ww HH:mm", locale);
    format.setTimeZone(zone);
    String text = format.format(calendar.getTime());
    return calendar.getTimeInMillis() + text + outcome(() -> format.parse(text).getTime());
  }

  private static Object sorted(String[] names) {
    return names == null ? "none" : Arrays.toString(Arrays.stream(names).sorted().toArray());
  }

  /** An exception counts by the JDK's nearest class, since a stand-in throws a subclass. */
  private static String outcome(Callable<Object> step) {
    try {
      return "" + step.call();
    } catch (IndexOutOfBoundsException e) {
      return "bad index";
    } catch (Exception e) {
      Class<?> type = e.getClass();
      while (!type.getName().startsWith("java.")) {
        type = type.getSuperclass();
      }
      return type.getSimpleName();
    }
  }

  private interface Opener<T> {
    T open(File file, boolean append) throws IOException;
  }
}
