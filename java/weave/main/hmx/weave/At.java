package hmx.weave;

/**
 * Where a hook goes. A hook is a public static method. After what its shape hands it, it takes the
 * leading arguments of the host's method, or what its parameters' annotations ask for. A place
 * whose types do not fit the hook is no match.
 *
 * <p>Each place {@code in} is a {@link Member}, and must have one of the numbers of matches in
 * {@code expect}, which differ between hosts. Calls are counted, and else methods.
 */
public final class At {
  private At() {}

  /** Runs first. */
  public @interface Entry {
    String[] in();

    int[] expect() default 1;
  }

  /** Runs first, and its result replaces the last argument that it took. */
  public @interface Argument {
    String[] in();

    int[] expect() default 1;
  }

  /** The method returns at once, with nothing, 0 or null, if the hook says so. */
  public @interface SkipIf {
    String[] in();

    int[] expect() default 1;
  }

  /** The method returns what the hook gives, unless that is null. */
  public @interface Shortcut {
    String[] in();

    int[] expect() default 1;
  }

  /** The hook is the method: always, or whenever the other hook of this package agrees. */
  public @interface Body {
    String[] in();

    String onlyIf() default "";

    int[] expect() default 1;
  }

  /** Runs before each return. A hook that has a result takes the method's first, and filters it. */
  public @interface Return {
    String[] in();

    int[] expect() default 1;
  }

  /** Stands in for each call {@code to} a member, and takes any receiver first. */
  public @interface Call {
    String[] in();

    String to();

    int[] expect() default 1;
  }

  /** Runs after each such call, as a {@link Return} does after a method. */
  public @interface AfterCall {
    String[] in();

    String to();

    int[] expect() default 1;
  }

  /** Filters the last argument of each such call, or the value that is stored in such a field. */
  public @interface Operand {
    String[] in();

    String to();

    int[] expect() default 1;
  }

  /** Becomes a method of that name, unless the class has it. It is static without {@link This}. */
  public @interface Added {
    String[] in();
  }

  /** On a string constant, which takes the place of another. */
  public @interface Constant {
    String[] in();

    String was();

    int[] expect() default 1;
  }

  /** On a {@link Rewrite}, or on a class that names one. */
  public @interface Rewritten {
    String[] in();

    Class<? extends Rewrite> by() default Rewrite.class;

    int[] expect() default 1;
  }

  /** Narrows one hook. The hosts "none" are build tools, whose plugins start EvoSuite. */
  public @interface Only {
    String hosts() default "";

    int minJdk() default 0;

    /** A class that the host must have. */
    String having() default "";
  }

  /** The parameter gets the method's receiver. */
  public @interface This {}

  /** The parameter gets the receiver's field of the same name. */
  public @interface Field {}

  /** The parameter gets the method's argument in this place, from 0. */
  public @interface Arg {
    int value();
  }
}
