/** What the search and the options need for suites without EvoSuite's runtime. */
package hmx.suites.plain;
