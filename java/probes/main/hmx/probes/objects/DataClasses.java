package hmx.probes.objects;

import hmx.fixes.Project;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.evosuite.setup.TestUsageChecker;

/** The classes whose objects stand for data. A test builds those, and never mocks them. */
public final class DataClasses {
  private static final Pattern ANNOTATION =
      Pattern.compile(".*\\.(Entity|Embeddable|MappedSuperclass|Document|Table|XmlRootElement)");
  private static final Pattern OF_JDK =
      Pattern.compile(
          "java\\.(math|time)\\.\\w+|java\\.util\\.(Collection|(Sorted|Navigable)?(Set|Map)|List|Queue|Deque|Date|Calendar|Locale|TimeZone|stream\\.Stream)");
  private static final Pattern ACCESSOR =
      Pattern.compile("(get|is|set)\\p{Lu}\\w*|equals|hashCode|toString|canEqual");

  private static final ClassValue<Boolean> KNOWN =
      new ClassValue<Boolean>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return isData(type);
        }
      };

  private DataClasses() {}

  public static boolean isRecord(Class<?> type) {
    return type.getSuperclass() != null
        && type.getSuperclass().getName().equals("java.lang.Record");
  }

  public static boolean has(Class<?> type) {
    try {
      return KNOWN.get(type);
    } catch (LinkageError e) {
      return false;
    }
  }

  private static boolean isData(Class<?> type) {
    if (!Project.owns(type)) {
      return OF_JDK.matcher(type.getName()).matches();
    }
    boolean canBeMade =
        !Modifier.isAbstract(type.getModifiers())
            && Arrays.stream(type.getDeclaredConstructors()).anyMatch(TestUsageChecker::canUse);
    return canBeMade
        && (isRecord(type)
            || isBean(type)
            || Arrays.stream(type.getAnnotations())
                .anyMatch(each -> ANNOTATION.matcher(each.annotationType().getName()).matches()));
  }

  private static boolean isBean(Class<?> type) {
    return OwnCode.has(type.getName())
        && Arrays.stream(type.getMethods()).anyMatch(method -> method.getName().startsWith("set"))
        && Arrays.stream(type.getMethods())
            .filter(
                method ->
                    Project.owns(method.getDeclaringClass())
                        && !Modifier.isStatic(method.getModifiers())
                        && !method.isSynthetic())
            .allMatch(method -> ACCESSOR.matcher(method.getName()).matches());
  }
}
