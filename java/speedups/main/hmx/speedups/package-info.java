/** Speed-ups of the host: the same search, sooner. They are independent of the operator. */
package hmx.speedups;
