package hmx.shim.translate;

import hmx.shim.bridge.RequestWriter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/**
 * Interns signatures and types as the numbers that stand for them on the wire, and explains each.
 */
public final class Ids {
  public static final int UNKNOWN_TYPE = 0;

  /** The types whose ids the wire form fixes, from 1 up. */
  private static final Type[] FIXED_TYPES = {
    boolean.class, byte.class, char.class, short.class, int.class,
    long.class, float.class, double.class, String.class, void.class
  };

  /** Generics let a search invent types without end. */
  private static final int MOST_TYPES = 1 << 14;

  /** By number, what makes the statement of a recipe from its operands. */
  public final List<BiFunction<TestCase, List<VariableReference>, Statement>> recipes =
      new ArrayList<>();

  /** These grow with the methods that tests may call, not with the length of the search. */
  private final Map<Executable, Integer> signatureIds = new HashMap<>();

  private final List<Executable> signatures = new ArrayList<>();
  private final Map<Type, Integer> typeIds = new HashMap<>();
  private final List<Type> types = new ArrayList<>();
  private final Map<Integer, Builder> builders = new HashMap<>();
  private int explainedSignatures;
  private int explainedTypes;

  public Ids() {
    for (Type type : FIXED_TYPES) {
      of(type);
    }
  }

  public int of(Executable signature) {
    Integer id = signatureIds.get(signature);
    if (id == null) {
      id = signatures.size();
      signatureIds.put(signature, id);
      signatures.add(signature);
    }
    return id;
  }

  /**
   * Ends a request with the declared types of the new signatures, and the builders of the new
   * types.
   */
  public void explain(RequestWriter out) {

    out.number(signatures.size() - explainedSignatures);
    for (int id = explainedSignatures; id < signatures.size(); id++) {
      out.number(id);
      out.numbers(operandTypes(signatures.get(id)));
    }
    int place = out.reserveNumber();
    int count = 0;
    // A builder's parts may be new types themselves.
    for (int index = explainedTypes; index < types.size(); index++) {
      Builder builder = Builders.of(types.get(index));
      if (builder != null) {
        builders.put(index + 1, builder);
        count++;
        out.number(index + 1);
        out.code(builder.form.ordinal());
        out.number(
            builder.parts.length > 0
                ? of(builder.parts[0])
                : builder.form == Builder.Form.PARSED
                    ? Builders.PARSED.indexOf(builder.made)
                    : constantsIn((Class<?>) builder.made));
        out.number(builder.parts.length > 1 ? of(builder.parts[1]) : 0);
      }
    }
    out.fillNumber(place, count);
  }

  /** The operator has taken the last request. Until then, its ids are explained again. */
  public void sent() {
    explainedSignatures = signatures.size();
    explainedTypes = types.size();
  }

  public int of(Type type) {
    Integer id = typeIds.get(type);
    if (id == null && types.size() < MOST_TYPES) {
      types.add(type);
      id = types.size();
      typeIds.put(type, id);
    }
    return id == null ? UNKNOWN_TYPE : id;
  }

  /**
   * The host ties lengths to an array's variable, so one from a call must stand in for no other.
   */
  public int ofResult(Type type) {
    Class<?> raw = JavaTypes.rawClassOf(type);
    return type instanceof GenericArrayType || (raw != null && raw.isArray())
        ? UNKNOWN_TYPE
        : of(type);
  }

  public Type type(int id) {
    return types.get(id - 1);
  }

  Builder builder(int type) {
    return builders.get(type);
  }

  /** A type that depends on the receiver's type arguments, or on the other operands, is unknown. */
  private List<Integer> operandTypes(Executable signature) {
    List<Integer> ids = new ArrayList<>();
    if (signature instanceof Method && !Modifier.isStatic(signature.getModifiers())) {
      Class<?> owner = signature.getDeclaringClass();
      boolean isPlain = owner.getTypeParameters().length == 0 && owner != Object.class;
      ids.add(isPlain && JavaTypes.isSpelledOut(owner) ? of(owner) : UNKNOWN_TYPE);
    }
    Type[] declared = signature.getGenericParameterTypes();
    // An inner class's constructor may leave its outer object out.
    if (declared.length == signature.getParameterCount()) {
      for (Type type : declared) {
        ids.add(JavaTypes.isSpelledOut(type) ? of(type) : UNKNOWN_TYPE);
      }
    }
    return ids;
  }

  /** Counts the fields, since asking for the constants would run the enum's initializer. */
  private static int constantsIn(Class<?> type) {
    return (int) Arrays.stream(type.getFields()).filter(Field::isEnumConstant).count();
  }
}
