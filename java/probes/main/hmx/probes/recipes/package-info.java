/** The statements that make or use a type, from what EvoSuite's tests are allowed to call. */
package hmx.probes.recipes;
