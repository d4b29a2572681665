package hmx.fixes.jdk;

import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Host;
import java.util.regex.Pattern;
import org.evosuite.setup.InheritanceTree;
import org.evosuite.setup.TestClusterUtils;

/**
 * "Class not in inheritance graph" for JDK types newer than Java 8. The patch adds such a type and
 * its supertypes, but not its subtypes. "Class not found" is logged as an error for each type that
 * the JDK has lost since Java 8.
 */
@Fix(id = "jdk-types", hosts = "releases", minJdk = 9)
public final class JdkTypes {
  /** Public JDK types, less those that EvoSuite leaves out of its tree on purpose. */
  private static final String WANTED = "javax?\\.(?!lang\\.(Class|Object|String)).*";

  private static final Pattern OF_JAVA_8 =
      Pattern.compile("(javax?|jdk|sun|com\\.(sun|oracle)|org\\.(omg|w3c))\\.");

  private JdkTypes() {}

  /** Adds a JDK type to the tree, which EvoSuite ships ready-made from Java 8. */
  @At.Entry(in = "InheritanceTree#getSubclasses|getSuperclasses|getOrderedSuperclasses", expect = 3)
  public static void learn(@At.This InheritanceTree tree, String name) {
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
  @At.Call(in = "ConcreteClassAnalyzer", to = "TestClusterUtils#isAnonymousClass")
  public static boolean isAnonymousOrRemoved(String name) {
    return TestClusterUtils.isAnonymousClass(name)
        || (OF_JAVA_8.matcher(name).lookingAt()
            && !Host.has(name.replace('.', '/'))
            && !Project.has(name));
  }
}
