/** Cures of Mockito's mocks, in the search and as they are written. */
package hmx.fixes.mocks;
