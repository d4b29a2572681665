/** What the host pays for each test and each jump: its list of threads and its loop counters. */
package hmx.speedups.execution;
