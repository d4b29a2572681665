/**
 * An execution trace that records into primitives. It fills the host's boxed maps only when they
 * are read, with the entries and in the order that the host would have given them.
 */
package hmx.speedups.trace;
