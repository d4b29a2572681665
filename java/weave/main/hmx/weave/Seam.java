package hmx.weave;

/** Like a {@link Fix}, for a place where HMX attaches. */
public @interface Seam {
  String id();

  String hosts() default "all";

  Class<? extends Condition> when() default Condition.class;

  /** Whether a host that it does not fit is refused, once HMX is turned on. */
  boolean required() default true;

  /** Speed-ups are woven first, then seams by this number and by id, and then fixes. */
  int order() default 0;
}
