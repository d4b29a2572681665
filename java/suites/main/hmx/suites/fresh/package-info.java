/** The fresh JVM in which a suite is confirmed. It knows EvoSuite's runtime, and not the search. */
package hmx.suites.fresh;
