/** Loads the native library, writes requests and reads replies. It knows nothing of EvoSuite. */
package hmx.shim.bridge;
