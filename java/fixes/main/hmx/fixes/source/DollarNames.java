package hmx.fixes.source;

import hmx.fixes.Project;
import hmx.weave.At;
import hmx.weave.Fix;

/**
 * A class with {@code $} in its own name gets no test that compiles. {@code -prefix} and {@code
 * -target} still pass such a class by, so name it with {@code -class}.
 */
@Fix(id = "dollar-names")
public final class DollarNames {
  private DollarNames() {}

  /** Stands in for the host's short name, in which every $ becomes a dot. */
  @At.Call(
      in = "utils.generic.GenericClassImpl|GenericClass#getSimpleName",
      to = "ClassUtils#getShortClassName(Class)")
  public static String withoutPackage(Class<?> type) {
    if (type.isArray()) {
      return withoutPackage(type.getComponentType()) + "[]";
    }
    String binary = type.getName().substring(type.getName().lastIndexOf('.') + 1);
    if (binary.indexOf('$') < 0) {
      return binary;
    }
    try {
      String canonical = type.getCanonicalName();
      return canonical == null
          ? binary.replace('$', '.')
          : canonical.substring(type.getName().length() - binary.length());
    } catch (LinkageError | InternalError e) {
      // Its outer class is missing or does not know it.
      return binary.replace('$', '.');
    }
  }

  @At.Call(in = "TestSuiteWriter#getImports", to = "String#replace", expect = 2)
  public static String imported(String binary, CharSequence dollar, CharSequence dot) {
    if (!dollar.equals("$")) {
      return binary.replace(dollar, dot);
    }
    try {
      ClassLoader loader = Project.loader();
      Class<?> type = Class.forName(binary, false, loader);
      return binary.substring(0, binary.lastIndexOf('.') + 1) + withoutPackage(type);
    } catch (ClassNotFoundException | LinkageError e) {
      return binary.replace(dollar, dot);
    }
  }
}
