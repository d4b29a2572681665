/** The agent's entry point, its options, the console and child JVMs. */
package hmx.agent;
