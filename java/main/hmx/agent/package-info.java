/** What the rest of the agent shares: the options, the console, and child JVMs. */
package hmx.agent;
