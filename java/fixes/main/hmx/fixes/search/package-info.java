/** Cures for searches that crash on options that EvoSuite offers. */
package hmx.fixes.search;
