/** Cures for the host's faults, which apply with the flag on or off. */
package hmx.compat;
