package hmx.evosuite.translate;

import java.lang.reflect.Executable;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.Map;

/** Interns signatures and types as the numbers that stand for them on the wire. */
public final class Ids {
  public static final int UNKNOWN_TYPE = 0;

  /** The types whose ids the wire form fixes, from 1 up. */
  private static final Type[] FIXED_TYPES = {
    boolean.class, byte.class, char.class, short.class, int.class,
    long.class, float.class, double.class, String.class, void.class
  };

  /** Generics let a search invent types without end. */
  private static final int MOST_TYPES = 1 << 14;

  /** It grows with the methods that tests may call, not with the length of the search. */
  private final Map<Executable, Integer> signatures = new HashMap<>();

  private final Map<Type, Integer> types = new HashMap<>();

  public Ids() {
    for (Type type : FIXED_TYPES) {
      of(type);
    }
  }

  public int of(Executable signature) {
    Integer id = signatures.get(signature);
    if (id == null) {
      id = signatures.size();
      signatures.put(signature, id);
    }
    return id;
  }

  public int of(Type type) {
    Integer id = types.get(type);
    if (id == null && types.size() < MOST_TYPES) {
      id = types.size() + 1;
      types.put(type, id);
    }
    return id == null ? UNKNOWN_TYPE : id;
  }
}
