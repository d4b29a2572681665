package hmx.suites.series;

import hmx.agent.Agent;
import hmx.agent.Children;
import hmx.fixes.runs.ErrorResults;
import hmx.shim.options.Log;
import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Fields;
import hmx.weave.Host;
import hmx.weave.Seam;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.evosuite.ClientProcess;
import org.evosuite.Properties;
import org.evosuite.TestSuiteGenerator;
import org.evosuite.TimeController;
import org.evosuite.rmi.ClientServices;
import org.evosuite.rmi.service.ClientNodeImpl;
import org.evosuite.rmi.service.ClientState;
import org.evosuite.rmi.service.MasterNodeRemote;
import org.evosuite.runtime.sandbox.Sandbox;
import org.evosuite.setup.InheritanceTree;
import org.evosuite.utils.LoggingUtils;

/**
 * The host's part in a series. The master checks the options and makes its client's command as
 * ever, and then only waits. The client does without it.
 */
@Seam(id = "series", hosts = "releases", when = Series.Asked.class, required = false, order = 1)
public final class Series {
  /** The classes that start before the client has set the host's runtime up. */
  private static List<Class<?>> early;

  private static InheritanceTree tree;

  private Series() {}

  /** In the master. No log server listens, and a journal would be another class's. */
  @At.Entry(
      in = "ExternalProcessHandler|utils.ExternalProcessGroupHandler#startProcess",
      expect = 2)
  public static void handOver(String[] given) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(Arrays.asList(given));
    command.removeIf(flag -> flag.matches("-D(evosuite\\.log\\.appender|hmx\\.journal)=.*"));
    command.add(command.indexOf(ClientProcess.class.getName()), Server.class.getName());
    command.add(1, "-D" + Order.PROPERTY + "=true");
    System.exit(Children.startClient(new ProcessBuilder(command).inheritIO()).waitFor());
  }

  /** The client is set up, and would now call its master. */
  @At.Entry(in = "ClientServices#registerServices")
  public static void leaveSetUp() {
    throw new SetUp();
  }

  @At.Entry(in = "DummyClientNodeImpl#changeState", expect = 2)
  public static void enter(ClientState state) {
    Agent.current().takeWarnings(Log::warn);
    TimeController.getInstance().updateState(state);
  }

  @At.Shortcut(in = "InheritanceTreeGenerator#createFromClassPath")
  public static InheritanceTree knownTree() {
    return tree;
  }

  @At.Return(in = "InheritanceTreeGenerator#createFromClassPath")
  public static InheritanceTree keepTree(InheritanceTree made) {
    tree = made;
    return made;
  }

  /** The host would list every jar again for each loader. */
  @At.Argument(in = "ResourceList#getInstance")
  public static ClassLoader anyLoader(ClassLoader loader) {
    return Series.class.getClassLoader();
  }

  /** Does the class that the system properties name. */
  static Order.End run(String[] arguments)
      throws InterruptedException, ReflectiveOperationException {
    List<Class<?>> late = Statics.started();
    Statics.restart(early == null ? new ArrayList<>() : early);
    if (arguments.length > 0) {
      Fields.of(ClientProcess.class, "identifier").set(null, arguments[0]);
    }
    try {
      new ClientProcess().run();
    } catch (SetUp e) {
      early = early == null ? Statics.started() : early;
    }
    late.removeAll(early);
    Statics.restart(late);
    Object nobody =
        Proxy.newProxyInstance(
            Series.class.getClassLoader(),
            new Class<?>[] {MasterNodeRemote.class},
            (proxy, method, passed) -> null);
    Fields.of(ClientNodeImpl.class, "masterNode")
        .set(ClientServices.getInstance().getClientNode(), nobody);
    return searchInTime();
  }

  private static Order.End searchInTime() throws InterruptedException {
    Thread server = Thread.currentThread();
    Order.End[] end = {Order.End.UNSURE};
    Thread search = new Thread(() -> end[0] = search(server), "hmx-search");
    int seconds = TimeController.getInstance().calculateForHowLongClientWillRunInSeconds();
    search.start();
    TimeUnit.SECONDS.timedJoin(search, seconds);
    return end[0];
  }

  private static Order.End search(Thread server) {
    enter(ClientState.STARTED);
    if (Properties.SANDBOX) {
      Sandbox.initializeSecurityManagerForSUT();
      Sandbox.addPrivilegedThread(server);
    }
    try {
      boolean isWell = new TestSuiteGenerator().generateTestSuite().getErrorMessage().isEmpty();
      String failure = ErrorResults.decided();
      if (failure != null) {
        LoggingUtils.getEvoLogger().info("* HMX error: {}", failure);
      }
      return failure != null ? Order.End.FAILED : isWell ? Order.End.DONE : Order.End.UNSURE;
    } finally {
      if (Properties.SANDBOX) {
        Sandbox.resetDefaultSecurityManager();
      }
    }
  }

  /** Ends the host's {@code run} where its set-up ends. */
  private static final class SetUp extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** Whether the launcher has started this JVM for a series. */
  public static final class Asked implements Condition {
    @Override
    public boolean holds(Host host) {
      return Host.property(Order.PROPERTY) != null;
    }
  }
}
