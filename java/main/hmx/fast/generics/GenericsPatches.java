package hmx.fast.generics;

import static hmx.fast.patch.Remembered.rememberUntilSet;
import static hmx.fast.patch.SpeedUps.speedUp;
import static hmx.fast.patch.SpeedUps.speedUpIfPresent;
import static hmx.patch.Rewrites.replaceBody;
import static hmx.patch.Rewrites.skipIf;

import hmx.fast.patch.SpeedUps;
import hmx.patch.Patch;
import hmx.patch.Rewrite;
import java.util.Arrays;
import java.util.List;

/** The rows of this package. */
public final class GenericsPatches {
  private static final String HOOKS = "hmx/fast/generics/";
  private static final String GENERIC = "org/evosuite/utils/generic/Generic";
  private static final String TYPE = "Ljava/lang/reflect/Type;";
  private static final String REFLECTED = "a class's type parameters and name are worked out anew";

  private GenericsPatches() {}

  public static List<Patch> all() {
    Rewrite plain = skipIf("isMissingTypeParameters", HOOKS + "Types.isPlainClass(" + TYPE + ")Z");
    Rewrite name = rememberUntilSet("getTypeName", "type");
    return Arrays.asList(
        speedUp("types", REFLECTED, plain, GENERIC + "AccessibleObject"),
        // 1.2.0 has split the one class of the earlier versions into two.
        speedUpIfPresent("types", REFLECTED, plain, GENERIC + "ClassUtils"),
        speedUpIfPresent("types", REFLECTED, name, GENERIC + "ClassImpl"),
        new Patch(
            "fast-types",
            REFLECTED,
            host -> SpeedUps.knows(host) && !host.has(GENERIC + "ClassImpl"),
            plain.and(name),
            GENERIC + "Class"),
        speedUp(
            "type-variables",
            "a type is rebuilt for each of hundreds of variables that it does not have",
            replaceBody(
                "replaceTypeVariables",
                HOOKS + "Substitution.apply(" + TYPE + "Ljava/util/Map;)" + TYPE),
            GENERIC + "Utils"));
  }
}
