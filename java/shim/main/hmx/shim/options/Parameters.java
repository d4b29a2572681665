package hmx.shim.options;

import hmx.agent.Option;
import hmx.shim.bridge.Settings;
import hmx.weave.At;
import hmx.weave.Seam;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.evosuite.Properties;
import org.evosuite.Properties.Parameter;
import org.evosuite.utils.Randomness;

/** HMX's options as fields that EvoSuite takes for its own: it sets, lists and reports them. */
@Seam(id = "parameters")
public final class Parameters {
  private static final String GROUP = "HMX";

  @Parameter(
      key = "multi_level_crossover",
      group = GROUP,
      description = "Use hybrid multi-level crossover (HMX)")
  public static boolean enabled = Boolean.parseBoolean(Option.MULTI_LEVEL_CROSSOVER.initial());

  @Parameter(key = "data_crossover_prop", group = GROUP, description = "Chance of HMX's data step")
  public static double dataProbability = Double.parseDouble(Option.DATA_CROSSOVER_PROP.initial());

  @Parameter(key = "hmx_preset", group = GROUP, description = "HMX's variant: paper or extended")
  public static String preset = Option.HMX_PRESET.initial();

  @Parameter(key = "hmx_sbx_eta", group = GROUP, description = "SBX's distribution index")
  public static double eta = Double.parseDouble(Option.HMX_SBX_ETA.initial());

  @Parameter(
      key = "hmx_sbx_centre",
      group = GROUP,
      description = "Where SBX centres its children: midpoint or printed")
  public static String centre = Option.HMX_SBX_CENTRE.initial();

  @Parameter(
      key = "hmx_fast",
      group = GROUP,
      description = "Speed EvoSuite up: true, false, or auto for only with HMX's extended preset")
  public static String fast = Option.HMX_FAST.initial();

  @Parameter(
      key = "hmx_sharpen",
      group = GROUP,
      description = "With HMX's extended preset, add calls, tests and assertions that kill mutants")
  public static boolean sharpen = Boolean.parseBoolean(Option.HMX_SHARPEN.initial());

  @Parameter(
      key = "hmx_tidy",
      group = GROUP,
      description =
          "With HMX's extended preset, shrink the tests, and name them and their variables")
  public static boolean tidy = Boolean.parseBoolean(Option.HMX_TIDY.initial());

  @Parameter(
      key = "hmx_patience",
      group = GROUP,
      description = "With HMX's extended preset, end a search after these seconds without a gain")
  public static double patience = Double.parseDouble(Option.HMX_PATIENCE.initial());

  @Parameter(
      key = "hmx_release",
      group = GROUP,
      description = "The Java release that a plain suite of HMX's must compile for")
  public static int release = Integer.parseInt(Option.HMX_RELEASE.initial());

  @Parameter(
      key = "hmx_library",
      group = GROUP,
      description = "A native library to load in place of the one in hmx.jar")
  public static String library = Option.HMX_LIBRARY.initial();

  @Parameter(
      key = "hmx_tmpdir",
      group = GROUP,
      description = "Where HMX unpacks its native library; by default java.io.tmpdir")
  public static String tmpdir = Option.HMX_TMPDIR.initial();

  private Parameters() {}

  /**
   * Stands in for {@link Class#getFields} where EvoSuite looks for its options. A key that the host
   * has already stays the host's: the authors' fork keeps its own operator.
   */
  @At.Call(
      in = {"Properties", "ListParameters"},
      to = "Class#getFields",
      expect = {1, 3})
  public static Field[] fieldsOf(Class<?> host) {
    List<Field> fields = new ArrayList<>(Arrays.asList(host.getFields()));
    Set<String> taken = new HashSet<>();
    fields.forEach(field -> taken.add(keyOf(field)));
    for (Class<?> ours : Arrays.asList(Parameters.class, Counters.class)) {
      for (Field field : ours.getFields()) {
        if (taken.add(keyOf(field))) {
          fields.add(field);
        }
      }
    }
    return fields.toArray(new Field[0]);
  }

  public static Settings settings() {
    return new Settings(
        Randomness.getSeed(),
        Settings.Preset.valueOf(preset.toUpperCase(Locale.ROOT)),
        dataProbability,
        eta,
        Settings.Centre.valueOf(centre.toUpperCase(Locale.ROOT)),
        Properties.MAX_STRING,
        Properties.CHROMOSOME_LENGTH);
  }

  private static String keyOf(Field field) {
    Parameter parameter = field.getAnnotation(Parameter.class);
    return parameter == null ? "" : parameter.key();
  }
}
