package hmx.probes.observe;

import hmx.shim.bridge.RequestWriter;
import hmx.weave.Fields;
import java.util.ArrayList;
import java.util.List;
import org.evosuite.seeding.ConstantPool;
import org.evosuite.seeding.ConstantPoolManager;

/** Hands the operator samples of the constants of the class under test, which cannot be listed. */
public final class Constants {
  private static final int FIRST_SAMPLE = 200;
  private static final int LATER_SAMPLE = 4;
  private static final int REQUESTS_A_SAMPLE = 16;

  /** The bank keeps no longer string, and a class may hold very long ones. */
  private static final int LONGEST_STRING = 128;

  private long requests;

  public void write(RequestWriter out) {
    if (requests++ % REQUESTS_A_SAMPLE == 0) {
      ConstantPoolManager pools = ConstantPoolManager.getInstance();
      out.values(sample(classPool(pools), requests == 1 ? FIRST_SAMPLE : LATER_SAMPLE));
    } else {
      out.number(0);
    }
  }

  /** The host offers only a pool chosen at random, and the class's own is its first. */
  private static ConstantPool classPool(ConstantPoolManager manager) {
    try {
      return Fields.<ConstantPool[]>get(ConstantPoolManager.class, "pools", manager)[0];
    } catch (IllegalStateException e) {
      return manager.getConstantPool();
    }
  }

  private static List<Object> sample(ConstantPool pool, int size) {
    List<Object> values = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      String text = pool.getRandomString();
      if (text != null && text.length() <= LONGEST_STRING) {
        values.add(text);
      }
      values.add(pool.getRandomInt());
      if (i % 4 == 0) {
        values.add(pool.getRandomDouble());
      }
      if (i % 8 == 0) {
        values.add(pool.getRandomLong());
        values.add(pool.getRandomFloat());
      }
    }
    return values;
  }
}
