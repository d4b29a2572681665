/** One client for many classes, which spares each a JVM's start and finds its code compiled. */
package hmx.suites.series;
