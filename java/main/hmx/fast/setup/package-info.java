/** A quicker start of the client. */
package hmx.fast.setup;
