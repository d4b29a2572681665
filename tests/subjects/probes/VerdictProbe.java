package subjects.probes;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.evosuite.Properties;
import org.evosuite.TestGenerationContext;
import org.evosuite.classpath.ClassPathHandler;

/** Calls each method of a class as the search has it and as it was compiled, with seeded inputs. */
public final class VerdictProbe {
  private static final String[] PARTS = {"", "a", "A", "ab", "\u0130", "i\u0307", "\u00df", "1"};
  private static final long[] WHOLE = {0, 1, -1, Long.MAX_VALUE, Long.MIN_VALUE, 1L << 53};
  private static final double[] REAL = {
    0, -0.0, 1, 1e-40, Double.MIN_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, Double.NaN, 1 / 0.0
  };

  public static void main(String[] args) throws Exception {
    Properties.getInstance();
    Properties.TARGET_CLASS = args[0];
    ClassPathHandler.getInstance().changeTargetClassPath(new String[] {"."});
    Class<?> searched = TestGenerationContext.getInstance().getClassLoaderForSUT().loadClass(args[0]);
    for (Method real : Class.forName(args[0]).getDeclaredMethods()) {
      Method changed = searched.getDeclaredMethod(real.getName(), real.getParameterTypes());
      TreeSet<String> outcomes = new TreeSet<>();
      for (int seed = 0; seed < 3000 && !real.isSynthetic(); seed++) {
        String expected = outcome(real, seed);
        String actual = outcome(changed, seed);
        outcomes.add(expected);
        if (!actual.equals(expected)) {
          String inputs = Arrays.toString(inputs(real, seed));
          System.out.println("differs " + real.getName() + inputs + ": " + actual + ", not " + expected);
          break;
        }
      }
      System.out.println((outcomes.size() > 1 ? "varies " : "constant ") + real.getName());
    }
    System.exit(0);
  }

  private static String outcome(Method method, int seed) throws IllegalAccessException {
    try {
      return String.valueOf(method.invoke(null, inputs(method, seed)));
    } catch (InvocationTargetException e) {
      return e.getCause().getClass().getName();
    }
  }

  private static Object[] inputs(Method method, int seed) {
    Random random = new Random(31L * seed * seed + 17);
    return Arrays.stream(method.getParameterTypes()).map(type -> draw(type, random)).toArray();
  }

  private static Object draw(Class<?> type, Random random) {
    if (type == boolean.class) {
      return random.nextBoolean();
    } else if (type == int.class) {
      return random.nextInt(5) - 1;
    } else if (type == long.class) {
      return WHOLE[random.nextInt(WHOLE.length)] + random.nextInt(3) - 1;
    } else if (type == double.class) {
      return REAL[random.nextInt(REAL.length)];
    } else if (type == float.class) {
      return (float) REAL[random.nextInt(REAL.length)];
    } else if (random.nextInt(20) == 0) {
      return null;
    } else if (type == Map.class || type == Collection.class) {
      List<Map<Object, Object>> maps = new ArrayList<>();
      maps.add(new TreeMap<>((a, b) -> ((String) a).compareToIgnoreCase((String) b)));
      maps.add(new IdentityHashMap<>());
      maps.add(new ConcurrentHashMap<>());
      Map<Object, Object> map = maps.get(random.nextInt(maps.size()));
      for (int i = random.nextInt(4); i > 0; i--) {
        map.put(text(random), text(random));
      }
      return type == Map.class ? map : map.keySet();
    }
    return type == Object.class && random.nextInt(5) == 0 ? (Object) 1 : text(random);
  }

  private static String text(Random random) {
    return PARTS[random.nextInt(PARTS.length)] + PARTS[random.nextInt(2)];
  }
}
