/**
 * Raw facts about tests as they run, for the operator to learn from. Nothing here decides anything.
 */
package hmx.probes.observe;
