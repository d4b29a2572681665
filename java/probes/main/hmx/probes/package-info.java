/** What the extended preset observes of a search, and the trials that it runs. */
package hmx.probes;
