/** {@code java -jar hmx.jar project}: plain suites for all classes of a Maven or Gradle build. */
package hmx.launcher.project;
