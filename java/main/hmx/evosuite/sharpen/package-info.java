/** Makes the minimized suite kill more mutants, by looks, further tests and further assertions. */
package hmx.evosuite.sharpen;
