package subjects.truth;

/** One call fits into a thread's stack, but without room to spare. */
public class Deep {
  public static int shallow() {
    return Stairs.down(3);
  }

  public static int deep() {
    return Stairs.down(6000);
  }

  private static class Stairs {
    private static int down(int steps) {
      return steps == 0 ? 0 : 1 + down(steps - 1);
    }
  }
}
