/** Runs the written suite in fresh JVMs, drops what fails, and reports on what is left. */
package hmx.suites.confirm;
