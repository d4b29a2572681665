/** Cures of EvoSuite's runtime, which a written suite needs too. */
package hmx.fixes.runtime;
