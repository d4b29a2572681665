/** The host's work on generic types, which is most of the search on a generic class. */
package hmx.fast.generics;
