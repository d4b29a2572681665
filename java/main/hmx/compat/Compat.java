package hmx.compat;

import hmx.compat.mocks.Corrections;
import hmx.compat.mocks.StandInPatches;
import hmx.compat.runs.RunPatches;
import hmx.compat.search.SearchPatches;
import hmx.compat.source.SourcePatches;
import hmx.compat.state.StatePatches;
import hmx.compat.suites.Jacoco;
import hmx.compat.suites.SuitePatches;
import hmx.patch.Host;
import hmx.patch.Patch;
import hmx.patch.Patcher;
import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.util.ArrayList;
import java.util.List;

/** Makes old EvoSuite run on new JDKs. It is independent of the operator and of its flag. */
public final class Compat {
  private final Host host;
  private final Instrumentation instrumentation;
  private final OwnJar jar;

  public Compat(Host host, File jar, Instrumentation instrumentation) throws IOException {
    this.host = host;
    this.instrumentation = instrumentation;
    this.jar = new OwnJar(jar);
    if (host.isPresent() && host.jdk() >= 9) {
      JdkPackages.openToClassPath(instrumentation);
    }
  }

  /** The whole table; each patch knows the hosts and JDKs that it is for. */
  public static List<Patch> patches() {
    return patches(true);
  }

  /** Without {@code generates} it spares a JVM that only runs suites the making of many rows. */
  public static List<Patch> patches(boolean generates) {
    List<Patch> table = new ArrayList<>(AsmPatches.all());
    table.addAll(JdkPatches.all());
    table.addAll(SandboxPatches.all());
    table.addAll(LanguagePatches.all());
    table.addAll(MockPatches.all());
    table.addAll(StandInPatches.all());
    table.addAll(SuitePatches.all());
    if (generates) {
      table.addAll(TextPatches.all());
      table.addAll(ProcessPatches.all());
      table.addAll(SearchPatches.all());
      table.addAll(StatePatches.all());
      table.addAll(SourcePatches.all());
      table.addAll(RunPatches.all());
    }
    return table;
  }

  /**
   * The class file to load in place of the host's, or null. A release's ASM reads only the class
   * files of its day, so this jar has a current one under the same name. Classes that the host has
   * are replaced as they load; the others come from this jar's place on the class path.
   */
  public byte[] substitute(String name) {
    return host.isRelease() && name.startsWith(AsmPatches.PACKAGE) ? jar.read(name) : null;
  }

  /** Does what no patch can. A JVM without EvoSuite is left as it is. */
  public void start(Patcher patcher) {
    if (!host.isPresent()) {
      return;
    }
    System.setProperty(Corrections.AGENT, "true");
    Jacoco.prepare(instrumentation);
    RuntimeAgent.prepare(instrumentation, () -> classesToPreload(patcher));
  }

  private List<String> classesToPreload(Patcher patcher) {
    List<String> names = patcher.targets();
    names.addAll(jar.classesIn("hmx/compat/"));
    names.addAll(jar.classesIn("hmx/patch/"));
    names.addAll(jar.classesIn("hmx/agent/"));
    names.addAll(jar.classesIn("hmx/start/"));
    if (host.isRelease()) {
      names.addAll(jar.classesIn(AsmPatches.PACKAGE));
    }
    return names;
  }
}
