package hmx.speedups.trace;

/** How often a branch was passed, and the least distance to each of its outcomes. */
class Nearest {
  int passes;
  double toTrue = Double.POSITIVE_INFINITY;
  double toFalse = Double.POSITIVE_INFINITY;

  /** The host's branch distances are never NaN or -0.0, so a comparison does for Math.min. */
  final void add(double trueDistance, double falseDistance) {
    passes++;
    if (trueDistance < toTrue) {
      toTrue = trueDistance;
    }
    if (falseDistance < toFalse) {
      toFalse = falseDistance;
    }
  }
}
