/** Applies a table of named patches as classes load, and reports one that finds no target. */
package hmx.patch;
