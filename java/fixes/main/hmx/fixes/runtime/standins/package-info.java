/** Keeps EvoSuite's stand-ins for JDK classes true to the JDK that runs. */
package hmx.fixes.runtime.standins;
