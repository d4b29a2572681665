/** The automata with which the host rates a text against a pattern. */
package hmx.speedups.regex;
