/** Cures for what EvoSuite assumes of the JDK that it was written for. */
package hmx.fixes.jdk;
