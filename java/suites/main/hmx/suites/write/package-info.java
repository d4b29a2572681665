/** Rewrites the host's source of a suite as a colleague would write it. */
package hmx.suites.write;
