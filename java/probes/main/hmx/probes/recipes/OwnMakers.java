package hmx.probes.recipes;

import hmx.fixes.Project;
import hmx.probes.objects.OwnCode;
import hmx.probes.objects.Sources;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.evosuite.setup.DependencyAnalysis;
import org.evosuite.setup.InheritanceTree;
import org.evosuite.setup.TestUsageChecker;

/**
 * A class's own constructors and factories. The host has not met those of what only a mock returns.
 */
final class OwnMakers {
  private static final int MOST_SUBCLASSES = 8;

  private OwnMakers() {}

  static List<Member> of(Class<?> type, boolean withSubclasses) {
    List<List<Member>> found = new ArrayList<>();
    RecipeFinder.attempt(() -> declaredIn(type), all -> true, found);
    InheritanceTree tree = DependencyAnalysis.getInheritanceTree();
    if (withSubclasses
        && OwnCode.has(type.getName())
        && Modifier.isAbstract(type.getModifiers())
        && tree.hasClass(type.getName())) {
      tree.getSubclasses(type.getName()).stream()
          .filter(name -> OwnCode.has(name) && !name.equals(type.getName()))
          .sorted()
          .limit(MOST_SUBCLASSES)
          .forEach(
              name ->
                  RecipeFinder.attempt(
                      () -> declaredIn(NamedClasses.load(name)), all -> true, found));
    }
    return found.stream().flatMap(List::stream).collect(Collectors.toList());
  }

  /** Of the JDK's, the host knows which are safe. */
  private static List<Member> declaredIn(Class<?> type) {
    List<Member> makers = new ArrayList<>();
    boolean isOptional = type.getName().startsWith("java.util.Optional");
    if ((Project.owns(type) || isOptional)
        && !type.isEnum()
        && JavaTypes.isSpelledOut(type)
        && !Sources.isCollaborator(type)) {
      Arrays.stream(type.getDeclaredConstructors())
          .filter(
              each -> !Modifier.isAbstract(type.getModifiers()) && TestUsageChecker.canUse(each))
          .forEach(makers::add);
      Arrays.stream(type.getDeclaredMethods())
          .filter(
              each ->
                  Modifier.isStatic(each.getModifiers())
                      && each.getReturnType() == type
                      && !each.getName().equals("ofNullable")
                      && TestUsageChecker.canUse(each))
          .forEach(makers::add);
    }
    makers.sort(Comparator.comparing(Member::toString));
    return makers;
  }
}
