package subjects.probes;

import java.lang.reflect.Field;
import java.util.Map;
import org.evosuite.setup.InheritanceTree;
import org.evosuite.setup.InheritanceTreeGenerator;

/** Prints all that the host's tree of JDK types can be asked, in the order in which it answers. */
public final class JdkTreeProbe {
  public static void main(String[] args) throws ReflectiveOperationException {
    InheritanceTree tree = InheritanceTreeGenerator.readJDKData();
    for (String name : tree.getAllClasses()) {
      System.out.println(
          name + tree.isInterface(name) + tree.isAbstractClass(name) + tree.getSuperclasses(name)
              + tree.getSubclasses(name).toString().hashCode());
    }
    Field methods = InheritanceTree.class.getDeclaredField("analyzedMethods");
    methods.setAccessible(true);
    System.out.println("methods " + ((Map<?, ?>) methods.get(tree)).hashCode());
  }
}
