/** Log lines that the host builds although nobody will see them. */
package hmx.fast.logging;
