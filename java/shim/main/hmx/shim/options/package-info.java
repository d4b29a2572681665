/**
 * What the user sets and sees: HMX's options and counters, the checks before a run, and its log.
 */
package hmx.shim.options;
