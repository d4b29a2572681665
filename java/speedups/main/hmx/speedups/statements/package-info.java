/** Questions about a test's statements, which the host asks for each goal and each mutation. */
package hmx.speedups.statements;
