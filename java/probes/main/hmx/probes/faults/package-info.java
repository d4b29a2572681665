/**
 * Faults of the kinds that people make, beside the host's mutants. They are no goals of the search.
 * Trials that infect one are sampled, and sharpening switches it on.
 */
package hmx.probes.faults;
