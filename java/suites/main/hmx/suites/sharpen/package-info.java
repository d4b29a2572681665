/** Makes the minimized suite kill more mutants, by chains, further tests and further assertions. */
package hmx.suites.sharpen;
