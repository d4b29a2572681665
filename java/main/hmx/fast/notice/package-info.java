/** Tells the user where a speed-up stands aside. */
package hmx.fast.notice;
