package subjects.truth;

import java.util.List;

/** Gives its collaborator nulls, which matchers such as {@code anyString()} do not take. */
public final class Nameless {
  public interface Register {
    int find(String name);

    Object pick(List<String> names, Integer place);
  }

  private Nameless() {}

  public static String look(Register register) {
    return register.find(null) == 0 && register.pick(null, null) == null ? "nobody" : "somebody";
  }
}
