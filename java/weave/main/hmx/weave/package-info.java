/** How a patch is declared, and woven into EvoSuite's classes as they load. */
package hmx.weave;
