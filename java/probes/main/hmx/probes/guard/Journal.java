package hmx.probes.guard;

import hmx.shim.Search;
import hmx.shim.options.Log;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Executable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.evosuite.coverage.mutation.MutationObserver;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.execution.ExecutionResult;
import org.evosuite.testcase.execution.TestCaseExecutor;
import org.evosuite.testsuite.TestSuiteChromosome;

/**
 * Leaves the running call and the tests that covered something new where the next client finds
 * them, should this one die.
 */
public final class Journal {
  private final JournalFiles files;
  private final List<String> fatalCalls;
  private final Map<Executable, Callee> callees = new ConcurrentHashMap<>();
  private final Map<Executable, Callee> mutatedCallees = new ConcurrentHashMap<>();
  private final List<TestCase> inherited = new ArrayList<>();

  /** How many clients a call must have taken down to be refused. */
  private volatile int deathsToRefuse = 2;

  private static final class Callee {
    byte[] name;
    int deaths;
  }

  private Journal(JournalFiles files) throws IOException {
    this.files = files;
    fatalCalls = files.fatalCalls();
  }

  /** Runs the tests that earlier clients left, so that the search goes on from them. */
  public static void beginSearch() {
    try {
      JournalFiles files = JournalFiles.ofThisClient();
      if (files != null) {
        Journal journal = Search.keep(new Journal(files));
        files.readTests().forEach(journal::inherit);
        journal.deathsToRefuse = 1;
      }
    } catch (IOException e) {
      giveUp(e);
    }
  }

  /** The tests that were found keep a call that was fatal once, since theirs ended well. */
  public static void endSearch(TestSuiteChromosome found) {
    Journal journal = Search.part(Journal.class);
    if (journal != null) {
      journal.deathsToRefuse = 2;
      journal.inherited.forEach(found::addTest);
    }
  }

  /** Runs on the search's thread. A test that cannot be saved costs only itself. */
  public static void save(TestCase test) {
    Journal journal = Search.part(Journal.class);
    if (journal == null || journal.inherited.stream().anyMatch(each -> each == test)) {
      return;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      TestCase copy = test.clone();
      copy.clearCoveredGoals();
      out.writeObject(copy);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      return;
    }
    try {
      journal.files.addTest(bytes.toByteArray());
    } catch (IOException e) {
      giveUp(e);
    }
  }

  /** Returns whether the call may be made. */
  static boolean enter(Executable call) {
    Journal journal = Search.part(Journal.class);
    if (journal == null || call == null) {
      return true;
    }
    boolean isMutated = MutationObserver.activeMutation != -1;
    Callee callee =
        (isMutated ? journal.mutatedCallees : journal.callees)
            .computeIfAbsent(call, same -> journal.describe(call, isMutated));
    if (callee.deaths >= (isMutated ? 1 : journal.deathsToRefuse)) {
      return false;
    }
    journal.files.noteCall(callee.name);
    return true;
  }

  private Callee describe(Executable call, boolean isMutated) {
    String name = call.toString().replaceFirst(" throws .*", "").replaceFirst(".* ", "");
    Callee callee = new Callee();
    callee.name = (isMutated ? name + " under a mutant" : name).getBytes(StandardCharsets.UTF_8);
    callee.deaths = Collections.frequency(fatalCalls, JournalFiles.asNoted(callee.name));
    return callee;
  }

  private void inherit(byte[] saved) {
    TestCase test;
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(saved))) {
      test = (TestCase) in.readObject();
    } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
      return;
    }
    ExecutionResult result = TestCaseExecutor.runTest(test);
    if (!result.hasTimeout() && !result.hasTestException()) {
      inherited.add(test);
    }
  }

  private static void giveUp(IOException cause) {
    Search.take(Journal.class);
    Log.warn("a crash would now lose this search, since its temp folder fails: " + cause);
  }
}
