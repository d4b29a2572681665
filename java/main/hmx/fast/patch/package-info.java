/** The form of a speed-up's row, and the rewrites that only speed-ups need. */
package hmx.fast.patch;
