package hmx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmx.shaded.asm.ClassReader;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class BundledAsmTest {
  @Test
  void readsTheClassFilesOfTheRunningJdk() throws IOException {
    ClassReader reader = new ClassReader("java.lang.Integer");

    assertThat(reader.getSuperName()).isEqualTo("java/lang/Number");
  }

  @Test
  void leavesAsmsOwnNameToTheClassUnderTest() {
    assertThatThrownBy(() -> Class.forName("org.objectweb.asm.ClassReader"))
        .isInstanceOf(ClassNotFoundException.class);
  }
}
