package bank;

import org.junit.Before;
import org.junit.Test;

/** The sandbox stops its set-up, as it would one that needs a database. */
public class SafeOnDiskTest {
  private Safe safe;

  @Before
  public void start() throws Exception {
    new ProcessBuilder("touch", "started").start().waitFor();
    safe = opened("seven green doors");
  }

  @Test
  public void takes() {
    safe.take(3);
  }

  private static Safe opened(String phrase) throws Exception {
    Safe safe = new Safe();
    safe.unlock(phrase);
    return safe;
  }
}
