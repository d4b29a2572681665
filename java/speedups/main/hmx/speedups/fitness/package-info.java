/** Work that the host repeats for each goal and each test. */
package hmx.speedups.fitness;
