/** The entry point, which puts all tables of patches together. Nothing imports this package. */
package hmx.start;
