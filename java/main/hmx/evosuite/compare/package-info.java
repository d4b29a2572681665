/**
 * Records both sides of what the code under test compares. {@link hmx.evosuite.compare.Hooks} lists
 * the places, {@link hmx.evosuite.compare.HookWriter} puts a call before each, and {@link
 * hmx.evosuite.compare.Recorder} takes those calls. No hook runs any of the user's code.
 */
package hmx.evosuite.compare;
