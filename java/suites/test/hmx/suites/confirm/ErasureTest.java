package hmx.suites.confirm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;

class ErasureTest {
  private final Erasure erasure = new Erasure(Set.of("max"));

  @Test
  void typeArgumentsGoAtEveryDepth() {
    assertThat(erasure.apply("  Map<A, ? super B<C[]>> m = new Tree<A, B<C>>((Set<?>) s);"))
        .isEqualTo("  Map m = new Tree((Set) s);");
  }

  @Test
  void literalsAndCommentsStay() {
    for (String line :
        new String[] {
          "String s = \"<a>\\\"<b> o.max(\";",
          "f('<', '\\'', '>');",
          "// no List<A>",
          "f(\"\\\\\");"
        }) {
      assertThat(erasure.apply(line)).isEqualTo(line);
    }
  }

  @Test
  void onlyAResultThatIsATypeVariableGetsACast() {
    assertThat(erasure.apply("A<B> a = order.max(list);")).isEqualTo("A a = (A) order.max(list);");
    assertThat(erasure.apply("  a = order.max(list);")).isEqualTo("  a = (A) order.max(list);");
    assertThat(erasure.apply("A<B> b = (A<B>)o.max(list);")).isEqualTo("A b = (A)o.max(list);");
    assertThat(erasure.apply("int n = list.size();")).isEqualTo("int n = list.size();");
  }
}
