package hmx.weave;

/** Like a {@link Fix}, for a client that the master has marked. It must not change the search. */
public @interface SpeedUp {
  /** The system property of such a client. */
  String MARK = "hmx.speedups";

  String id();

  /** A speed-up rests on what the host's code does, not just on its shape. */
  String hosts() default "releases";

  Class<? extends Condition> when() default Condition.class;
}
