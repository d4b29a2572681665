package hmx.weave;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.tree.MethodNode;

/** Small indexes, woven into the real host. The hooks are the JDK's. */
class WeaverTest {
  private static final String MAIN = "org/evosuite/EvoSuite";
  private static final String HELP = "org/evosuite/executionmode/Help";
  private static final String YIELD = "java/lang/Thread yield ()V";
  private static final String COLLECT = "java/lang/System gc ()V";

  private final List<String> warnings = new ArrayList<>();

  @Test
  void aPatchThatMissesInAnotherClassIsLeftOutWhole() {
    Weaver weaver =
        weaver(patch("Fix", "half"), entry(MAIN + "#main", YIELD), entry(HELP + "#gone", YIELD));

    assertThat(hooksInMain(weaver)).isEmpty();
    assertThat(weaver.misfits(patch -> true)).containsExactly("half");
    assertThat(warnings).singleElement().asString().contains("'half'", "0 matches", "It matters.");
  }

  @Test
  void soIsOneThatMissesInTheSameClassAndTheOthersStay() {
    Weaver weaver =
        weaver(
            patch("Fix", "fits"),
            entry(MAIN + "#main", COLLECT),
            patch("Fix", "half"),
            entry(MAIN + "#main", YIELD),
            entry(MAIN + "#gone", YIELD));

    assertThat(hooksInMain(weaver)).containsExactly("gc");
    assertThat(warnings).singleElement().asString().contains("'half'");
  }

  @Test
  void tooManyMatchesAndWrongTypesAreMisfits() {
    Weaver weaver =
        weaver(
            patch("Fix", "many"),
            entry(MAIN, YIELD),
            patch("Fix", "mistyped"),
            entry(MAIN + "#main", "java/lang/System exit (I)V next"));

    assertThat(weaver.misfits(patch -> true)).containsExactly("many", "mistyped");
  }

  @Test
  void aFixRunsBeforeASeamWhateverTheirPlacesInTheIndex() {
    Weaver weaver =
        weaver(
            patch("Fix", "a"),
            entry(MAIN + "#main", YIELD),
            patch("Seam", "b"),
            entry(MAIN + "#main", COLLECT));

    assertThat(hooksInMain(weaver)).containsExactly("yield", "gc");
  }

  @Test
  void aMissingClassIsReportedThoughItNeverLoads() {
    weaver(patch("Fix", "no-class"), entry("org/evosuite/Gone#main", YIELD)).reportMissingClasses();

    assertThat(warnings).singleElement().asString().contains("'no-class'", "org.evosuite.Gone");
  }

  @Test
  void aPatchForOtherHostsOrJdksIsNotRead() {
    String step = entry(MAIN + "#main", YIELD);
    Weaver weaver =
        weaver(
            patch("Fix", "later").replace("=all", "=1.1.0 and later"),
            step,
            patch("Fix", "newer") + "\tminJdk=99",
            step);

    assertThat(weaver.targets(patch -> true)).isEmpty();
  }

  private Weaver weaver(String... lines) {
    Host host = new Host();
    byte[] index = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    return new Weaver(host, Patch.read(index, host), name -> null, warnings::add);
  }

  private static String patch(String kind, String id) {
    return "kind=" + kind + "\tid=" + id + "\thosts=all\tpurpose=It matters.";
  }

  private static String entry(String place, String hook) {
    return "at=Entry\tname=hook\tin=" + place + "\thook=" + hook;
  }

  private static List<String> hooksInMain(Weaver weaver) {
    byte[] woven = weaver.weave(MAIN, Host.read(MAIN), patch -> true);
    MethodNode main =
        new Member("#main")
            .methodsIn(Code.parse(woven == null ? Host.read(MAIN) : woven, 0))
            .get(0);
    return new Member("Thread|System#yield|gc")
        .callsIn(main).stream().map(call -> call.name).toList();
  }
}
