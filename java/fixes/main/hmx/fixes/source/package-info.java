/** Has EvoSuite write source that compiles, and that does what the test did in the search. */
package hmx.fixes.source;
