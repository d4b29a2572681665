/** Lets generated suites share a JVM with JaCoCo and with other tests. */
package hmx.compat.suites;
