/** Takes from a suite what no goal or kill needs. */
package hmx.suites.shrink;
