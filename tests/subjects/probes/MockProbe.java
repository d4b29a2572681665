package subjects.probes;

import hmx.shaded.asm.Type;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.evosuite.runtime.RuntimeSettings;
import org.evosuite.runtime.instrumentation.EvoClassLoader;
import org.evosuite.runtime.instrumentation.MethodCallReplacementCache;
import org.evosuite.runtime.mock.MockList;
import org.evosuite.runtime.mock.OverrideMock;
import org.evosuite.runtime.mock.StaticReplacementMock;

/** Compares every mock with the running JDK, and runs a class with or without the mocks. */
public final class MockProbe {
  /** The classes whose functions depend on their arguments alone, bar the clock and chance. */
  private static final String VALUES =
      "java\\.time\\.(?!Clock|Zone(Id|Offset)|zone).*|java\\.util\\.(UUID|Date)|java\\.net\\.URI";

  private static final String IMPURE = "now|dateNow|randomUUID|toURL";
  private static final Instant MOMENT = Instant.ofEpochSecond(1_000_000_007, 5);
  private static final List<Object> SAMPLES =
      Arrays.asList(
          new UUID(1, 2).toString(),
          MOMENT.atZone(ZoneOffset.UTC),
          MOMENT,
          ZoneOffset.ofHours(2),
          LocalDate.of(2001, 2, 3),
          LocalTime.NOON,
          LocalDateTime.of(2001, 2, 3, 4, 5),
          Month.MAY,
          ChronoField.NANO_OF_SECOND,
          ChronoUnit.SECONDS,
          Duration.ofHours(3),
          Locale.ITALY,
          Clock.fixed(MOMENT, ZoneOffset.UTC),
          URI.create("http://u@example.org:1/a/../b?c#d"));

  public static void main(String[] args) throws Exception {
    RuntimeSettings.useVFS = true;
    RuntimeSettings.useVNET = true;
    RuntimeSettings.mockJVMNonDeterminism = true;
    if (args.length == 0) {
      for (Class<?> mock : MockList.getList()) {
        compare(mock);
      }
    } else if (args[0].equals("plain")) {
      callAll(Class.forName(args[1]));
    } else {
      if (args[0].equals("unasked")) {
        org.evosuite.runtime.GuiSupport.initialize();
      } else if (args[0].equals("older")) {
        new EvoClassLoader().loadClass(args[1] + "$Scaffolding");
      }
      org.evosuite.runtime.Runtime.getInstance().resetRuntime();
      callAll(new EvoClassLoader().loadClass(args[1]));
    }
  }

  private static void callAll(Class<?> type) {
    Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isStatic(method.getModifiers()))
        .filter(method -> !method.getName().startsWith("__"))
        .map(method -> method.getName() + " gives " + outcome(() -> method.invoke(null)))
        .sorted()
        .forEach(System.out::println);
  }

  private static void compare(Class<?> mock) throws Exception {
    boolean subclass = OverrideMock.class.isAssignableFrom(mock);
    Class<?> real =
        subclass
            ? mock.getSuperclass()
            : Class.forName(
                ((StaticReplacementMock) mock.getConstructor().newInstance()).getMockedClassName());
    for (Constructor<?> constructor : real.getDeclaredConstructors()) {
      if ((constructor.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0) {
        continue;
      }
      String key = "<init>" + Type.getConstructorDescriptor(constructor);
      if (!subclass) {
        checkRedirection(real, constructor, key);
      } else if (!cache().hasSpecialReplacementCall(Type.getInternalName(real), key)) {
        System.out.println("unmocked " + constructor);
      }
    }
    for (Method method : real.getMethods()) {
      checkRedirection(real, method, method.getName() + Type.getMethodDescriptor(method));
    }
    System.out.println("compared " + real.getName());
  }

  private static void checkRedirection(Class<?> real, Executable member, String key)
      throws Exception {
    if (!cache().hasReplacementCall(Type.getInternalName(real), key)) {
      return;
    }
    Object replacement = cache().getReplacementCall(Type.getInternalName(real), key);
    String wanted = read(replacement, "MethodName") + read(replacement, "Desc");
    Method standIn =
        Arrays.stream(Class.forName(read(replacement, "ClassName").replace('/', '.')).getMethods())
            .filter(each -> Modifier.isStatic(each.getModifiers()))
            .filter(each -> wanted.equals(each.getName() + Type.getMethodDescriptor(each)))
            .findAny()
            .orElse(null);
    if (standIn == null) {
      System.out.println("dangling " + member);
    } else if (real.getName().matches(VALUES) && !member.getName().matches(IMPURE)) {
      checkMeaning(member, standIn);
    }
  }

  private static void checkMeaning(Executable member, Method standIn) {
    List<Object> values = new ArrayList<>();
    for (Class<?> type : standIn.getParameterTypes()) {
      values.add(
          type == int.class || type == long.class
              ? (Object) (values.size() + 2)
              : SAMPLES.stream().filter(type::isInstance).findFirst().orElse(null));
    }
    Object[] all = values.toArray();
    String expected =
        outcome(
            () -> {
              if (member instanceof Constructor) {
                return ((Constructor<?>) member).newInstance(all);
              }
              return Modifier.isStatic(member.getModifiers())
                  ? ((Method) member).invoke(null, all)
                  : ((Method) member).invoke(all[0], Arrays.copyOfRange(all, 1, all.length));
            });
    String actual = outcome(() -> standIn.invoke(null, all));
    System.out.println(
        expected.equals(actual)
            ? "agrees " + member
            : "differs " + member + ": " + actual + ", not " + expected);
  }

  private static String outcome(Callable<Object> call) {
    try {
      return String.valueOf(call.call());
    } catch (InvocationTargetException e) {
      return "thrown " + e.getCause().getClass().getName();
    } catch (Exception e) {
      return "thrown " + e.getClass().getName();
    }
  }

  private static String read(Object replacement, String name) throws Exception {
    Field field = replacement.getClass().getDeclaredField("replacement" + name);
    field.setAccessible(true);
    return (String) field.get(replacement);
  }

  private static MethodCallReplacementCache cache() {
    return MethodCallReplacementCache.getInstance();
  }
}
