/** Chromosomes to requests, and edits to chromosomes. */
package hmx.shim.translate;
