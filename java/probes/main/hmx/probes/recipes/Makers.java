package hmx.probes.recipes;

import hmx.shim.bridge.Advisor;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.evosuite.setup.TestCluster;
import org.evosuite.utils.generic.GenericAccessibleObject;

/** The host's generators, by the class that they return. */
final class Makers {
  private static final int MOST = 96;

  private final Map<Class<?>, List<GenericAccessibleObject<?>>> byResult = new LinkedHashMap<>();
  private final Advisor advisor;

  Makers(Advisor advisor) {
    this.advisor = advisor;
    Set<Object> seen = new HashSet<>();
    for (GenericAccessibleObject<?> each : TestCluster.getInstance().getGenerators()) {
      // The host keeps rules of its own for the order of these calls.
      boolean isRuled = each.getDeclaringClass().getName().contains(".runtime.javaee.");
      if (!isRuled && seen.add(each.getAccessibleObject())) {
        byResult.computeIfAbsent(each.getRawGeneratedType(), key -> new ArrayList<>()).add(each);
      }
    }
  }

  /** In the order that the library gives them. */
  List<Recipe> of(Type wanted) {
    List<GenericAccessibleObject<?>> suiting = new ArrayList<>();
    List<Integer> results = new ArrayList<>();
    byResult.forEach(
        (result, makers) -> {
          if (JavaTypes.rawClassOf(wanted).isAssignableFrom(result) && !result.isArray()) {
            results.addAll(Collections.nCopies(makers.size(), suiting.size()));
            suiting.addAll(makers);
          }
        });
    List<Recipe> recipes = new ArrayList<>();
    Set<Object> known =
        suiting.stream()
            .map(GenericAccessibleObject::getAccessibleObject)
            .collect(Collectors.toSet());
    for (Member member : OwnMakers.of(JavaTypes.rawClassOf(wanted), suiting.isEmpty())) {
      if (!known.contains(member) && recipes.size() < MOST / 2) {
        RecipeFinder.attempt(() -> fitted(member, wanted), recipes);
      }
    }
    for (int place : advisor.ask(Advisor.Topic.MAKERS, out -> write(suiting, results, out))[0]) {
      if (recipes.size() < MOST) {
        RecipeFinder.attempt(
            () -> fitted((Member) suiting.get(place).getAccessibleObject(), wanted), recipes);
      }
    }
    return recipes;
  }

  private static void write(
      List<GenericAccessibleObject<?>> makers, List<Integer> results, RequestWriter out) {
    out.number(makers.size());
    for (int i = 0; i < makers.size(); i++) {
      out.number(results.get(i));
      out.flag(!makers.get(i).isConstructor() && !makers.get(i).isStatic());
      out.number(makers.get(i).getNumParameters());
    }
  }

  private static Recipe fitted(Member member, Type wanted) {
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
