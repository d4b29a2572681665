package hmx.compat;

import java.lang.reflect.Type;
import java.util.regex.Pattern;
import org.evosuite.TestGenerationContext;
import org.evosuite.classpath.ResourceList;
import org.evosuite.runtime.util.AtMostOnceLogger;
import org.evosuite.setup.InheritanceTree;
import org.evosuite.setup.TestClusterUtils;
import org.slf4j.Logger;

/** The hooks of {@link LanguagePatches} that deal with types. */
public final class NewTypes {
  /** Public JDK types, less those that EvoSuite leaves out of its tree on purpose. */
  private static final String WANTED = "javax?\\.(?!lang\\.(Class|Object|String)).*";

  private static final Pattern OF_JAVA_8 =
      Pattern.compile("(javax?|jdk|sun|com\\.(sun|oracle)|org\\.(omg|w3c))\\.");

  private NewTypes() {}

  /** Adds a JDK type to the tree, which EvoSuite ships ready-made from Java 8. */
  public static void learn(InheritanceTree tree, String name) {
    String dotted = name.replace('/', '.');
    if (tree.hasClass(dotted) || !dotted.matches(WANTED)) {
      return;
    }
    Class<?> type;
    try {
      type = Class.forName(dotted, false, ClassLoader.getSystemClassLoader().getParent());
    } catch (ClassNotFoundException | LinkageError e) {
      // Not the JDK's, so EvoSuite is right to warn of it.
      return;
    }
    Class<?> parent = type.isInterface() ? Object.class : type.getSuperclass();
    learn(tree, parent.getName());
    tree.addSuperclass(dotted, parent.getName(), type.getModifiers());
    for (Class<?> implemented : type.getInterfaces()) {
      learn(tree, implemented.getName());
      tree.addInterface(dotted, implemented.getName());
    }
  }

  /** EvoSuite's tree has the types of Java 8, which a project may also bring itself. */
  public static boolean isAnonymousOrRemoved(String name) {
    ClassLoader loader = TestGenerationContext.getInstance().getClassLoaderForSUT();
    return TestClusterUtils.isAnonymousClass(name)
        || (OF_JAVA_8.matcher(name).lookingAt()
            && ClassLoader.getSystemResource(name.replace('.', '/') + ".class") == null
            && !ResourceList.getInstance(loader).hasClass(name));
  }

  /** That message is about a type whose variables are still open, and the user can do nothing. */
  public static void reportNoGenerator(Logger logger, String message) {
    if (message.endsWith("Type points to itself")) {
      logger.debug(message);
    } else {
      AtMostOnceLogger.warn(logger, message);
    }
  }

  /** No constructor has run for a mock, and from JDK 9 the JVM counts on a loader's fields. */
  public static boolean isClassLoader(Type type) {
    return type instanceof Class && ClassLoader.class.isAssignableFrom((Class<?>) type);
  }

  /** Neither kind of type can have a mock for a subclass. */
  public static boolean isEnumOrSealed(Class<?> type) throws ReflectiveOperationException {
    return type.isEnum() || (Boolean) Class.class.getMethod("isSealed").invoke(type);
  }
}
