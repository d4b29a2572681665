package hmx.suites.fresh;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.weave.Code;
import hmx.weave.Host;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GoingOnTest {
  @ParameterizedTest
  @ValueSource(strings = {"org/junit/Assert", "org/junit/jupiter/api/Assertions"})
  void aFailedAssertionIsCaughtInEachJunit(String name) {
    Changes changes = new Changes();
    GoingOn.addTo(changes, null);

    byte[] changed = changes.transform(null, name, null, null, Host.read(name));

    assertThat(changed).isNotNull();
    assertThat(Code.parse(changed, 0).methods)
        .filteredOn(method -> method.name.equals("assertTrue"))
        .isNotEmpty()
        .allMatch(method -> method.tryCatchBlocks.size() == 1);
  }
}
