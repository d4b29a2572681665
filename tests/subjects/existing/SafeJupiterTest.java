package bank;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** It leaves nothing to add. */
class SafeJupiterTest {
  private Safe safe;

  @BeforeEach
  void make() {
    safe = new Safe();
  }

  @Test
  void staysLocked() throws Exception {
    assertEquals(false, safe.unlock("open sesame"));
    assertThrows(IllegalStateException.class, () -> safe.take(1));
  }

  @Nested
  class Open {
    @Test
    void givesFortyAtMost() throws Exception {
      assertEquals(true, safe.unlock("seven green doors"));
      for (int coins : new int[] {-1, 0, 1, 39, 40, 41}) {
        assertEquals(Math.min(40, coins), safe.take(coins));
      }
    }
  }
}
