/**
 * {@code java -jar hmx.jar}: finds or downloads EvoSuite, and runs it with this jar as its agent.
 * EvoSuite is not on the launcher's own class path; only {@link hmx.launcher.Tether} runs beside
 * it.
 */
package hmx.launcher;
