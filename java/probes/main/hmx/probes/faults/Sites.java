package hmx.probes.faults;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Numbers the faults of the class under test, and holds the calls that have any. */
final class Sites {
  private final Set<Integer> ofIdentity = new HashSet<>();
  private int count;

  /** By the id of its first fault. */
  private volatile CallSite[] calls = {};

  /** Returns the mutant's number. */
  synchronized int add() {
    return Mutants.ofFault(count++);
  }

  /** Returns the number of its first mutant. */
  synchronized int add(String owner, String name, String descriptor, List<CallFault> faults) {
    int first = count;
    count += faults.size();
    CallSite[] all = count > calls.length ? Arrays.copyOf(calls, 2 * count) : calls;
    all[first] = new CallSite(owner, name, descriptor, faults, first);
    calls = all;
    if (faults.contains(CallFaults.IDENTITY)) {
      ofIdentity.add(Mutants.ofFault(first + faults.indexOf(CallFaults.IDENTITY)));
    }
    return Mutants.ofFault(first);
  }

  CallSite at(int mutant) {
    return calls[Mutants.idOf(mutant)];
  }

  synchronized boolean isOfIdentity(int mutant) {
    return ofIdentity.contains(mutant);
  }
}
