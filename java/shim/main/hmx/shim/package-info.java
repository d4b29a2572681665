/**
 * HMX's part in a search: it takes each pair of offspring through the native operator. Compiled
 * against EvoSuite 1.0.6, on methods that every host has.
 */
package hmx.shim;
