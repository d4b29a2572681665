package hmx.weave;

/**
 * A cure of one of the host's faults, made by the {@link At hooks} of this class. The first
 * paragraph of the class's comment is its row in the docs.
 */
public @interface Fix {
  String id();

  /** "all", "releases", "development", "1.1.0 and later", or a list such as "1.0.6, 1.1.0". */
  String hosts() default "all";

  int minJdk() default 0;

  /** Asked as each class loads. Checks of fit pass over it. */
  Class<? extends Condition> when() default Condition.class;

  /** Whether a JVM that only runs suites gets those hooks that are in EvoSuite's runtime. */
  boolean inSuites() default false;

  /** The hooks of this class belong to the patch that another class of its module declares. */
  @interface PartOf {
    Class<?> value();
  }
}
