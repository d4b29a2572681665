/** The master's part: class paths, modes, and an exit status that tells of failures. */
package hmx.fixes.runs;
