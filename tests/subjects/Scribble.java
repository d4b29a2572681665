package subjects;

/** The mutants of one method change nothing that a test could see. */
public class Scribble {
  public static int kept(int a, int b) {
    return a - b;
  }

  public static void lost(int a, int b) {
    int unused = a - b;
  }
}
