/** Cures for the host's faults, a package for each area. */
package hmx.fixes;
