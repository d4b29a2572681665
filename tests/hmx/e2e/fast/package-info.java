/** That {@code hmx_fast} changes how long EvoSuite takes, and nothing else. */
package hmx.e2e.fast;
