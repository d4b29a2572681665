package subjects.java11;

import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import java.util.UUID;

/** Uses what EvoSuite mocks. Each method returns the same in a test as in plain Java. */
public class Modern {
  public static int version() {
    return new UUID(0x4000, 1).version() + UUID.nameUUIDFromBytes(new byte[1]).version();
  }

  public static String epoch() {
    return LocalDate.ofInstant(Instant.EPOCH, ZoneOffset.UTC)
        + " "
        + LocalTime.ofInstant(Instant.EPOCH, ZoneOffset.UTC);
  }

  public static String roundTrip() {
    return UUID.fromString("123e4567-e89b-12d3-a456-426614174000").toString();
  }

  public static long secondDay() {
    Calendar calendar = new GregorianCalendar(1970, Calendar.JANUARY, 2);
    calendar.setTimeZone(TimeZone.getTimeZone("UTC"));
    return calendar.getTimeInMillis();
  }

  public static boolean modular() {
    return Runtime.version().feature() > 8;
  }

  public static String written() throws IOException {
    try (FileWriter first = new FileWriter("written.txt", UTF_16)) {
      first.write("d\u00e9j\u00e0");
    }
    try (FileWriter more = new Appender(new File("written.txt"))) {
      more.write("!");
    }
    return Integer.toHexString(firstLine("written.txt").hashCode());
  }

  public static String printed() throws IOException {
    try (PrintWriter writer = new PrintWriter("writer.txt", UTF_16);
        PrintStream stream = new PrintStream(new File("stream.txt"), UTF_16)) {
      writer.print("one");
      stream.print("two");
    }
    return firstLine("writer.txt") + firstLine("stream.txt");
  }

  public static String transferred() throws IOException {
    try (FileOutputStream out = new FileOutputStream("source.txt")) {
      out.write(new byte[] {'a', 'b'});
      out.write(new byte[0]);
    }
    try (FileInputStream in = new FileInputStream("source.txt");
        FileOutputStream out = new FileOutputStream("copy.txt")) {
      in.transferTo(out);
    }
    try (FileInputStream in = new FileInputStream("copy.txt")) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      bytes.write(in.readNBytes(1));
      bytes.write(in.readAllBytes());
      return bytes.toString();
    }
  }

  public static String threadName() {
    return new Thread(null, () -> {}, "worker", 0, false).getName();
  }

  public static boolean knowsItself() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(frames -> frames.anyMatch(frame -> frame.getDeclaringClass() == Modern.class));
  }

  private static String firstLine(String name) throws IOException {
    try (BufferedReader reader = new BufferedReader(new FileReader(name, UTF_16))) {
      return reader.readLine();
    }
  }

  private static final class Appender extends FileWriter {
    Appender(File file) throws IOException {
      super(file, UTF_16, true);
    }
  }
}
