package hmx.speedups.fitness;

/** Added to the host's fitness functions, so that each can keep its place in {@link GoalValues}. */
public interface Numbered {
  /** From 1, and the same for equal goals. */
  int goalNumber();
}
