package hmx.compat.search;

import static hmx.patch.Rewrites.filterResult;
import static hmx.patch.Rewrites.redirect;

import hmx.agent.Options;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;

/**
 * The faults that cost coverage where tests need objects. Curing one changes the search, so only
 * the extended preset does.
 */
final class ObjectPatches {
  private static final String HOOKS = "hmx/compat/search/Generics.";
  private static final String GENERIC_CLASS = "org/evosuite/utils/generic/GenericClass";
  private static final String SPLIT_CLASS = GENERIC_CLASS + "Impl";

  private ObjectPatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        new Patch(
            "cast-classes",
            "few of the classes that the code checks for are passed to it",
            host -> host.isGenerator() && host.version().equals("1.2.0"),
            ifExtended(
                redirect(
                    "java/util/Comparator.thenComparingInt",
                    HOOKS
                        + "thenByRankAndName(Ljava/util/Comparator;"
                        + "Ljava/util/function/ToIntFunction;)Ljava/util/Comparator;")),
            "org/evosuite/seeding/Prioritization"),
        staleBindings(GENERIC_CLASS, false),
        staleBindings(SPLIT_CLASS, true));
  }

  private static Patch staleBindings(String type, boolean isSplit) {
    return new Patch(
        "stale-bindings",
        "generic classes get ever slower to instantiate",
        host -> host.isGenerator() && host.isRelease() && host.has(SPLIT_CLASS) == isSplit,
        ifExtended(
            filterResult("getTypeVariableMap", HOOKS + "copy(Ljava/util/Map;)Ljava/util/Map;")),
        type);
  }

  /** Decided as the class loads, which is after the options are read. */
  private static Rewrite ifExtended(Rewrite rewrite) {
    return type -> !Options.asksForExtended(Options.given()) || rewrite.apply(type);
  }
}
