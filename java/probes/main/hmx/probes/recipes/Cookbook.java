package hmx.probes.recipes;

import hmx.shim.bridge.Advisor;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.bridge.RequestWriter.Kind;
import hmx.shim.translate.Ids;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Numbers recipes, and writes the recipes of the types that the operator has wished for. */
public final class Cookbook {
  static final int NONE = -1;

  public final Questions questions = new Questions(this);

  private final Ids ids;
  private final Advisor advisor;
  private final Map<Recipe, Integer> numbers = new HashMap<>();
  private final List<Recipe> recipes = new ArrayList<>();
  private final List<Integer> wishes = new ArrayList<>();
  private final List<Consumer<RequestWriter>> unsentTypes = new ArrayList<>();
  private RecipeFinder finder;
  private int written;

  public Cookbook(Ids ids, Advisor advisor) {
    this.ids = ids;
    this.advisor = advisor;
  }

  public void wish(int[] types) {
    Arrays.stream(types).forEach(wishes::add);
  }

  /** Comes before a request, and finds those for it. */
  public void grantWishes() {
    while (!wishes.isEmpty()) {
      int subject = wishes.remove(0);
      finder = finder == null ? new RecipeFinder(advisor) : finder;
      Type type = ids.type(subject);
      List<Integer> kinds = idsOf(finder.kindsOf(type));
      List<Recipe> ways = finder.makersOf(type);
      List<Integer> makers = number(ways);
      Recipe blank = finder.mockOf(type, ways);
      int mock = blank == null ? NONE : number(blank);
      List<Integer> calls = number(finder.callsOn(type));
      unsentTypes.add(
          out -> {
            out.number(subject);
            out.flag(type == Object.class);
            out.numbers(kinds);
            out.numbers(makers);
            out.number(mock);
            out.numbers(calls);
          });
    }
  }

  /** Past the last id for a type there is none: not even a null could be written for an operand. */
  int number(Recipe recipe) {
    if (idsOf(recipe.operands).contains(Ids.UNKNOWN_TYPE)) {
      return NONE;
    } else if (numbers.putIfAbsent(recipe, recipes.size()) == null) {
      recipes.add(recipe);
      ids.recipes.add(recipe::write);
    }
    return numbers.get(recipe);
  }

  int size() {
    return recipes.size();
  }

  /** It may bring new signatures and types, so those are explained after it. */
  public void write(RequestWriter out) {
    questions.write(out);
    out.number(written);
    out.number(recipes.size() - written);
    recipes.subList(written, recipes.size()).forEach(recipe -> write(recipe, out));
    out.number(unsentTypes.size());
    unsentTypes.forEach(each -> each.accept(out));
  }

  /** The operator has taken the last request. Until then, what is new in it is written again. */
  public void sent() {
    written = recipes.size();
    unsentTypes.clear();
  }

  private void write(Recipe recipe, RequestWriter out) {
    if (recipe.callee == null) {
      out.kind(recipe.isMock() ? Kind.MOCK : Kind.OPAQUE);
    } else {
      boolean isStatic = Modifier.isStatic(recipe.callee.getModifiers());
      Kind method = isStatic ? Kind.STATIC_CALL : Kind.INSTANCE_CALL;
      out.kind(recipe.callee instanceof Constructor ? Kind.CONSTRUCTOR : method);
      out.number(ids.of(recipe.callee));
    }
    out.number(ids.ofResult(recipe.result));
    out.numbers(idsOf(recipe.operands));
  }

  private List<Integer> number(List<Recipe> some) {
    return some.stream()
        .map(this::number)
        .filter(each -> each != NONE)
        .collect(Collectors.toList());
  }

  private List<Integer> idsOf(List<Type> types) {
    return types.stream().map(ids::of).collect(Collectors.toList());
  }
}
