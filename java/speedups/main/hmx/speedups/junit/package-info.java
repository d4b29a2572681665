/**
 * The JUnit check. The host still writes and runs every test alone and then the suite; what is
 * saved is compiling and instrumenting the same text again.
 */
package hmx.speedups.junit;
