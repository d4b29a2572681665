package hmx.probes.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Type;

class CallFaultsTest {
  /** What each fault that can matter makes of the call. */
  private static List<Object> wrongResults(Method method, Object... operands) throws Exception {
    List<Object> results = new ArrayList<>();
    for (CallFault fault :
        CallFaults.of(
            Type.getInternalName(method.getDeclaringClass()),
            method.getName(),
            Type.getMethodDescriptor(method),
            Modifier.isStatic(method.getModifiers()),
            false)) {
      if (fault.mayInfect(method, operands)) {
        results.add(fault.call(method, operands));
      }
    }
    return results;
  }

  @Test
  void aSignIsLostOrASiblingCalled() throws Exception {
    assertThat(wrongResults(Math.class.getMethod("abs", int.class), -3)).containsExactly(-3);
    assertThat(wrongResults(Math.class.getMethod("max", int.class, int.class), 5, 2))
        .containsExactly(5, 5, 2);
    LocalDate day = LocalDate.of(2020, 1, 9);
    assertThat(wrongResults(LocalDate.class.getMethod("plusDays", long.class), day, 2L))
        .containsExactly(day, day.minusDays(2));
  }

  @Test
  void argumentsAreSwappedOnlyIfTheyDiffer() throws Exception {
    Method pow = Math.class.getMethod("pow", double.class, double.class);
    assertThat(wrongResults(pow, 2.0, 3.0)).containsExactly(2.0, 9.0);
    assertThat(wrongResults(pow, 3.0, 3.0)).containsExactly(3.0);
  }

  @Test
  void everyOtherRoundingIsTried() throws Exception {
    Method setScale = BigDecimal.class.getMethod("setScale", int.class, RoundingMode.class);
    assertThat(wrongResults(setScale, new BigDecimal("2.0"), 0, RoundingMode.HALF_UP))
        .hasSize(RoundingMode.values().length);
  }

  @Test
  void identityMattersOnlyForWhatIsEqualAndNotTheSame() throws Exception {
    Method equals = String.class.getMethod("equals", Object.class);
    assertThat(wrongResults(equals, "a", new String("a"))).containsExactly(false);
    assertThat(wrongResults(equals, "a", "a")).containsExactly(true);
    assertThat(wrongResults(equals, "a", "b")).isEmpty();
  }

  @Test
  void aStreamsFunctionIsInfectedOnlyWhereItIsAppliedAndDiffers() {
    CallFault fault = FunctionFault.of("java/util/stream/Stream", 0, ToIntFunction.class.getName());
    Object[] operands = {(ToIntFunction<String>) String::length};
    List<String> infections = new ArrayList<>();

    fault.spy(operands, () -> infections.add("seen"));
    @SuppressWarnings("unchecked")
    ToIntFunction<String> spy = (ToIntFunction<String>) operands[0];

    assertThat(spy.applyAsInt("a")).isEqualTo(1);
    assertThat(infections).isEmpty();
    assertThat(spy.applyAsInt("abc")).isEqualTo(3);
    assertThat(infections).hasSize(1);
  }

  @Test
  void aStreamLosesAllButItsFirstElement() throws Exception {
    Method stream = List.class.getMethod("stream");
    assertThat(((Stream<?>) wrongResults(stream, List.of(1, 2)).get(0)).toArray())
        .containsExactly(1);
    assertThat(wrongResults(stream, List.of(1))).isEmpty();
  }
}
