package hmx.probes.recipes;

import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evosuite.setup.TestCluster;
import org.evosuite.utils.generic.GenericAccessibleObject;

/** The host's generators, by the class that they return. */
final class Makers {
  private static final int MOST = 96;

  /** Constructors, factories and constants, and of those the ones that need least, come first. */
  private static final Comparator<GenericAccessibleObject<?>> PLAINEST =
      Comparator.<GenericAccessibleObject<?>, Boolean>comparing(
              each -> !each.isConstructor() && !each.isStatic())
          .thenComparingInt(GenericAccessibleObject::getNumParameters);

  private final Map<Class<?>, List<GenericAccessibleObject<?>>> byResult = new LinkedHashMap<>();

  Makers() {
    Set<Object> seen = new HashSet<>();
    for (GenericAccessibleObject<?> each : TestCluster.getInstance().getGenerators()) {
      // The host keeps rules of its own for the order of these calls.
      boolean isRuled = each.getDeclaringClass().getName().contains(".runtime.javaee.");
      if (!isRuled && seen.add(each.getAccessibleObject())) {
        byResult.computeIfAbsent(each.getRawGeneratedType(), key -> new ArrayList<>()).add(each);
      }
    }
    byResult.values().forEach(makers -> makers.sort(PLAINEST));
  }

  /** The subtypes take turns, so that none with many makers crowds out the others. */
  List<Recipe> of(Type wanted) {
    Deque<Iterator<GenericAccessibleObject<?>>> turns = new ArrayDeque<>();
    byResult.forEach(
        (result, makers) -> {
          if (JavaTypes.rawClassOf(wanted).isAssignableFrom(result) && !result.isArray()) {
            turns.add(makers.iterator());
          }
        });
    List<Recipe> recipes = new ArrayList<>();
    for (int tried = 0; !turns.isEmpty() && recipes.size() < MOST && tried < 4 * MOST; tried++) {
      Iterator<GenericAccessibleObject<?>> next = turns.remove();
      GenericAccessibleObject<?> maker = next.next();
      RecipeFinder.attempt(() -> fitted(maker, wanted), recipes);
      if (next.hasNext()) {
        turns.add(next);
      }
    }
    return recipes;
  }

  private static Recipe fitted(GenericAccessibleObject<?> maker, Type wanted) {
    Member member = (Member) maker.getAccessibleObject();
    Class<?> owner = member.getDeclaringClass();
    boolean isStatic = Modifier.isStatic(member.getModifiers());
    boolean isInner = owner.isMemberClass() && !Modifier.isStatic(owner.getModifiers());
    if (isInner || !JavaTypes.isSpelledOut(owner) || (member instanceof Field && !isStatic)) {
      return null;
    }
    Bindings bindings = new Bindings();
    Recipe recipe;
    if (member instanceof Field) {
      recipe = Recipe.of((Field) member, owner);
    } else if (member instanceof Constructor) {
      bindings.fit(Bindings.patternOf(owner), wanted);
      Type made = bindings.typeOf(owner);
      Type[] arguments = bindings.argumentsOf((Constructor<?>) member);
      if (made == null || arguments == null) {
        return null;
      }
      recipe = Recipe.of((Constructor<?>) member, made, arguments);
    } else {
      bindings.fit(((Method) member).getGenericReturnType(), wanted);
      Type receiver = bindings.typeOf(owner);
      Type[] arguments = bindings.argumentsOf((Method) member);
      if (receiver == null || arguments == null) {
        return null;
      }
      recipe = Recipe.of((Method) member, receiver, arguments);
    }
    return JavaTypes.admits(wanted, recipe.result) ? recipe : null;
  }
}
