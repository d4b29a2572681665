package hmx.speedups.trace;

import org.evosuite.testcase.execution.ExecutionTraceImpl;

/** Added to the host's copy-on-write proxy of a trace. */
public interface TraceHolder {
  ExecutionTraceImpl heldTrace();
}
