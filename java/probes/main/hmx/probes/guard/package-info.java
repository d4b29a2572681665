/** Stops calls that would harm the search, and keeps what it found when one does all the same. */
package hmx.probes.guard;
