/**
 * Speed-ups of EvoSuite that leave its search as it is. They are independent of the operator.
 *
 * <p>The master gives its clients JVM flags and a mark, and only a marked JVM is patched.
 */
package hmx.fast;
