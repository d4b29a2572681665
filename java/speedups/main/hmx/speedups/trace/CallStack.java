package hmx.speedups.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The calls under way, as the probes tell them. No probe marks a call that ends in an exception, so
 * such a call stays until a later line or return shows that it is over. The host's fitness depends
 * on just when that is, and this stack keeps to the same rules.
 */
final class CallStack {
  /** One call. Its object is used again by the next call at the same depth. */
  static final class Frame {
    MethodRecord method;
    Context context;
    private long serial;
    private Path path;
    private double[] distances = new double[16];
  }

  /** The paths of the finished calls, each once. */
  final List<Path> finished = new ArrayList<>();

  /** The newest call. Null once the nameless one at the bottom, the test's own, has gone too. */
  Frame top;

  private Frame[] frames = new Frame[16];
  private int depth;
  private long calls;

  CallStack(Context outside) {
    push(new MethodRecord("", "", null), outside);
  }

  void push(MethodRecord method, Context context) {
    if (depth == frames.length) {
      frames = Arrays.copyOf(frames, 2 * depth);
    }
    if (frames[depth] == null) {
      frames[depth] = new Frame();
    }
    Frame frame = frames[depth++];
    frame.method = method;
    frame.context = context;
    frame.serial = calls++;
    frame.path = method.start;
    top = frame;
  }

  /** A return ends the top call, whose branches are lost if it is of another method. */
  void leave(String name) {
    if (top == null) {
      return;
    }
    String topName = top.method.name;
    if (topName.equals(name) || (topName.isEmpty() && top.path.length > 0)) {
      finishTop();
    } else {
      pop();
    }
  }

  /**
   * Ends the calls that a line of this method shows to be over. Returns whether the line counts.
   */
  boolean unwindTo(String name) {
    if (top == null || top.method.name.equals(name)) {
      return true;
    }
    if (top.method.name.isEmpty()) {
      return false;
    }
    int kept = depth;
    while (kept > 0 && !frames[kept - 1].method.name.equals(name)) {
      kept--;
    }
    finishDownTo(kept == 0 ? depth - 1 : kept);
    return true;
  }

  void finishDownTo(int kept) {
    while (depth > kept) {
      finishTop();
    }
  }

  void passed(BranchRecord branch, double toTrue, double toFalse) {
    Frame frame = top;
    if (frame == null) {
      return;
    }
    int place = branch.lastCall == frame.serial ? branch.lastPlace : place(frame, branch);
    double[] least = frame.distances;
    if (toTrue < least[2 * place]) {
      least[2 * place] = toTrue;
    }
    if (toFalse < least[2 * place + 1]) {
      least[2 * place + 1] = toFalse;
    }
  }

  private static int place(Frame frame, BranchRecord branch) {
    // Only a later call can have taken the branch's mark from this one.
    int place = branch.lastCall > frame.serial ? frame.path.placeOf(branch.id) : -1;
    if (place < 0) {
      place = frame.path.length;
      if (2 * place == frame.distances.length) {
        frame.distances = Arrays.copyOf(frame.distances, 4 * place);
      }
      frame.distances[2 * place] = Double.POSITIVE_INFINITY;
      frame.distances[2 * place + 1] = Double.POSITIVE_INFINITY;
      frame.path = frame.path.then(branch.id);
    }
    branch.lastCall = frame.serial;
    branch.lastPlace = place;
    return place;
  }

  private void finishTop() {
    Frame frame = frames[depth - 1];
    if (frame.path.finish(frame.distances)) {
      finished.add(frame.path);
      frame.method.finished.add(frame.path);
    }
    pop();
  }

  private void pop() {
    depth--;
    top = depth == 0 ? null : frames[depth - 1];
  }
}
