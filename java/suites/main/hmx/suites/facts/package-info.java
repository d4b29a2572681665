/**
 * What a test could assert once it has run, and how that is written. A fact is a line of source
 * with a predicate that judges a later run as the line would.
 */
package hmx.suites.facts;
