/** Cures that change the search, so that only the extended preset gets them. */
package hmx.probes.cures;
