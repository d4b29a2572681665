package hmx.shim.translate;

import hmx.shim.translate.Builder.Form;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.InputStream;
import java.io.LineNumberReader;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.Serializable;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Executable;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.text.ParsePosition;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashMap;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Scanner;
import java.util.Stack;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.evosuite.utils.ParameterizedTypeImpl;

/**
 * The types that the operator can make without having seen one, so that it can reach their data.
 */
final class Builders {
  private static final Map<Type, Builder> FIXED = new HashMap<>();

  /** The first that is of the wanted type is made. All iterate in the same order in every run. */
  private static final List<Class<?>> CONTAINERS =
      Arrays.asList(
          ArrayList.class,
          LinkedList.class,
          LinkedHashSet.class,
          TreeSet.class,
          ArrayDeque.class,
          Stack.class,
          LinkedHashMap.class,
          TreeMap.class,
          Hashtable.class,
          ConcurrentHashMap.class);

  /** Those that are made of text, in the order of their formats on the wire. */
  static final List<Class<?>> PARSED =
      Arrays.asList(
          BigDecimal.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          Instant.class,
          YearMonth.class,
          Duration.class,
          Period.class,
          ZoneId.class,
          Currency.class);

  static {
    alias(String.class, Object.class, CharSequence.class, Serializable.class);
    alias(Double.class, Number.class);
    alias(StringReader.class, Reader.class, Readable.class);
    alias(ByteArrayInputStream.class, InputStream.class);
    alias(DataInputStream.class, DataInput.class);
    alias(StringWriter.class, Writer.class, Appendable.class);
    alias(ByteArrayOutputStream.class, OutputStream.class);
    constructed(String.class, StringReader.class, StringBuilder.class, StringBuffer.class);
    constructed(String.class, Scanner.class, StringTokenizer.class);
    constructed(Reader.class, BufferedReader.class, PushbackReader.class, LineNumberReader.class);
    constructed(byte[].class, ByteArrayInputStream.class);
    constructed(InputStream.class, DataInputStream.class, BufferedInputStream.class);
    constructed(InputStream.class, PushbackInputStream.class);
    constructed(Writer.class, PrintWriter.class);
    constructed(int.class, ParsePosition.class);
    constructed(void.class, StringWriter.class, ByteArrayOutputStream.class);
    factory(ByteBuffer.class, "wrap", byte[].class);
    factory(CharBuffer.class, "wrap", char[].class);
    factory(Boolean.class, "valueOf", boolean.class);
    factory(Byte.class, "valueOf", byte.class);
    factory(Character.class, "valueOf", char.class);
    factory(Short.class, "valueOf", short.class);
    factory(Integer.class, "valueOf", int.class);
    factory(Long.class, "valueOf", long.class);
    factory(Float.class, "valueOf", float.class);
    factory(Double.class, "valueOf", double.class);

    factory(BigInteger.class, "valueOf", long.class);
    factory(Clock.class, "fixed", Instant.class, ZoneId.class);
    for (Class<?> type : PARSED) {
      Executable maker =
          type == BigDecimal.class
              ? member(type, null, String.class)
              : type == ZoneId.class
                  ? member(type, "of", String.class)
                  : type == Currency.class
                      ? member(type, "getInstance", String.class)
                      : member(type, "parse", CharSequence.class);
      FIXED.put(type, new Builder(Form.PARSED, type, maker));
    }
    // As text, any number of bytes takes two statements.
    wrapper(byte[].class, member(String.class, "getBytes", String.class), String.class);
    wrapper(char[].class, member(String.class, "toCharArray"), String.class);
    FIXED.put(
        Properties.class,
        new Builder(
            Form.MAP,
            Properties.class,
            member(Properties.class, null),
            String.class,
            String.class));
  }

  private Builders() {}

  /** Null if it has none. */
  static Builder of(Type type) {
    Class<?> raw = JavaTypes.rawClassOf(type);
    if (FIXED.containsKey(type) || raw == null || !JavaTypes.isSpelledOut(type)) {
      return FIXED.get(type);
    } else if (raw.isArray()) {
      return new Builder(Form.ARRAY, raw, null, raw.getComponentType());
    } else if (raw.isAssignableFrom(Clock.class)) {
      return new Builder(Form.ALIAS, Clock.class, null, Clock.class);
    } else if (raw.isEnum()) {
      return new Builder(Form.CONSTANTS, raw, null);
    }
    for (Class<?> container : CONTAINERS) {
      boolean isMap = Map.class.isAssignableFrom(container);
      if (raw.isAssignableFrom(container) && raw.getTypeParameters().length == (isMap ? 2 : 1)) {
        Type[] parts = new Type[raw.getTypeParameters().length];
        Arrays.setAll(parts, i -> argumentOf(type, i));
        Type made = new ParameterizedTypeImpl(container, parts, null);
        return new Builder(
            isMap ? Form.MAP : Form.COLLECTION, made, member(container, null), parts);
      }
    }
    return null;
  }

  /** A public method, or for a null name a public constructor. */
  static Executable member(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return name == null ? owner.getConstructor(parameters) : owner.getMethod(name, parameters);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Type argumentOf(Type type, int index) {
    if (!(type instanceof ParameterizedType)) {
      return Object.class;
    }
    Type argument = ((ParameterizedType) type).getActualTypeArguments()[index];
    return argument instanceof WildcardType ? JavaTypes.boundOf((WildcardType) argument) : argument;
  }

  private static void alias(Class<?> actual, Class<?>... types) {
    for (Class<?> type : types) {
      FIXED.put(type, new Builder(Form.ALIAS, actual, null, actual));
    }
  }

  private static void constructed(Class<?> from, Class<?>... types) {
    for (Class<?> type : types) {
      wrapper(type, from == void.class ? member(type, null) : member(type, null, from), from);
    }
  }

  private static void factory(Class<?> type, String name, Class<?>... from) {
    wrapper(type, member(type, name, from), from[0]);
  }

  private static void wrapper(Class<?> type, Executable maker, Class<?> from) {
    FIXED.put(type, new Builder(Form.WRAPPER, type, maker, from));
  }
}
