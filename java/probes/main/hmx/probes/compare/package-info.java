/**
 * Records both sides of what the code under test compares. {@link hmx.probes.compare.WatchedCalls}
 * lists the places, {@link hmx.probes.compare.HookWriter} puts a call before each, and {@link
 * hmx.probes.compare.Recorder} takes those calls. No hook runs any of the user's code.
 */
package hmx.probes.compare;
