package hmx.probes.faults;

import hmx.shim.Search;
import org.evosuite.coverage.mutation.MutationObserver;

/**
 * One numbering for all that sharpening aims at: the host's mutants, our faults, and turns that the
 * code can take.
 */
public final class Mutants {
  public static final int NONE = -1;

  /** The library tells turns by the same rule. */
  private static final int KINDS = 3;

  private Mutants() {}

  public static int ofHost(int id) {
    return KINDS * id;
  }

  static int ofFault(int id) {
    return KINDS * id + 1;
  }

  /** A test that takes it has done all that there is to do. */
  public static int ofTurn(int id) {
    return KINDS * id + 2;
  }

  public static boolean isOfHost(int mutant) {
    return mutant % KINDS == 0;
  }

  public static boolean isTurn(int mutant) {
    return mutant % KINDS == 2;
  }

  /** Among its own kind. */
  public static int idOf(int mutant) {
    return mutant / KINDS;
  }

  static int after(int mutant) {
    return mutant + KINDS;
  }

  public static void activate(int mutant) {
    MutationObserver.activateMutation(isOfHost(mutant) ? idOf(mutant) : NONE);
    Faults.active = mutant;
  }

  /** Whether only objects that are equal and not the same can show it. */
  public static boolean needsCopies(int mutant) {
    return Search.part(Sites.class, Sites::new).isOfIdentity(mutant);
  }
}
