/** The user's own JUnit tests: parents for the search, and the measure of what a suite adds. */
package hmx.probes.existing;
