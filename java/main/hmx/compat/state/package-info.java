/** Keeps what one test does to static state from the next. */
package hmx.compat.state;
