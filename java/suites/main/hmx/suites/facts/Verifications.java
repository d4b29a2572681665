package hmx.suites.facts;

import hmx.fixes.Project;
import hmx.probes.objects.TargetCode;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evosuite.setup.TestUsageChecker;
import org.evosuite.shaded.org.mockito.ArgumentCaptor;
import org.evosuite.shaded.org.mockito.invocation.Invocation;
import org.evosuite.testcase.statements.FunctionalMockForAbstractClassStatement;

/** What a test can verify of the calls that the code made for their effect. */
final class Verifications {
  private static final int MOST_A_METHOD = 6;
  private static final int MOST_UNCALLED = 6;

  /** A call with a result is for its effect only if its name says so. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(save|store|persist|merge|create|insert|update|upsert|delete|remove|add|append|put|set|offer|push|send|publish|post|submit|register|write|print|execute|charge|notify|reject)(\\p{Lu}\\w*)?");

  private static final Pattern LOG = Pattern.compile(".*\\b(Log|\\w*Logger)");

  private final Run run;
  private final List<Fact> facts = new ArrayList<>();
  private final Map<String, Integer> captors = new HashMap<>();

  private Verifications(Run run) {
    this.run = run;
  }

  static List<Fact> in(Run run) {
    Verifications all = new Verifications(run);
    IntStream.range(0, run.completed).filter(run::isMock).forEach(all::addFor);
    return all.facts;
  }

  static boolean isForEffect(Method method) {
    return method.getReturnType() == void.class || COMMAND.matcher(method.getName()).matches();
  }

  private void addFor(int mock) {
    Class<?> type = run.test.getReturnValue(mock).getVariableClass();
    if (LOG.matcher(type.getName()).matches()) {
      return;
    }
    Map<Method, Set<String>> stated = new LinkedHashMap<>();
    for (Invocation call : run.callsOf(mock)) {
      if (isVerifiable(call.getMethod(), mock)) {
        CallPattern pattern = new CallPattern(run, mock, call, run.completed);
        Set<String> ofMethod = stated.computeIfAbsent(call.getMethod(), method -> new HashSet<>());
        if (ofMethod.size() < MOST_A_METHOD
            && ofMethod.add(pattern.write(run.test, Collections.emptyMap()).toString())) {
          addCall(pattern);
        }
      }
    }
    // A call too many is a fault as well, though seldom worth a line.
    Stream<Method> uncalled =
        Arrays.stream(type.getMethods())
            .filter(
                method ->
                    isVerifiable(method, mock)
                        && !stated.containsKey(method)
                        && TargetCode.calls(method.getName()))
            .sorted(Comparator.comparing(Method::toString))
            .limit(MOST_UNCALLED);
    Stream.concat(stated.keySet().stream(), uncalled)
        .filter(method -> !method.isVarArgs())
        .forEach(
            method ->
                facts.add(
                    verify(new CallPattern(mock, method), Snippet.of(), Collections.emptyMap())));
  }

  private boolean isVerifiable(Method method, int mock) {
    boolean isReal =
        run.test.getStatement(mock) instanceof FunctionalMockForAbstractClassStatement
            && !Modifier.isAbstract(method.getModifiers());
    return isForEffect(method)
        && !isReal
        && method.getDeclaringClass() != Object.class
        && !method.getName().equals("finalize")
        && TestUsageChecker.canUse(method)
        && Arrays.stream(method.getParameterTypes()).allMatch(JavaTypes::isSpelledOut);
  }

  /** An argument that the code made is captured, and asserted as a result is. */
  private void addCall(CallPattern pattern) {
    List<Invocation> calls = pattern.callsIn(run);
    List<Fact> captured = new ArrayList<>();
    Map<Integer, Snippet> matchers = new HashMap<>();
    Snippet declarations = Snippet.of();
    for (int place = 0; place < pattern.size() && !calls.isEmpty(); place++) {
      Object value = calls.get(calls.size() - 1).getArguments()[place];
      if (!pattern.isHole(place) || value == null) {
        continue;
      }
      Class<?> type =
          Project.owns(value.getClass()) && JavaTypes.isSpelledOut(value.getClass())
              ? value.getClass()
              : pattern.parameter(place);
      String captor = type.getSimpleName().replace("[]", "Array");
      captor = Character.toLowerCase(captor.charAt(0)) + captor.substring(1) + "Captor";
      captor += captors.merge(captor, 1, Integer::sum) - 1;
      List<Fact> parts = Contents.of(pathTo(pattern, place, captor, type), run, Fact.Due.ALWAYS);
      if (!parts.isEmpty()) {
        captured.addAll(parts);
        matchers.put(place, Snippet.of(captor, ".capture()"));
        declarations =
            Snippet.of(
                declarations,
                ArgumentCaptor.class,
                "<",
                type,
                "> ",
                captor,
                " = ",
                ArgumentCaptor.class,
                ".forClass(",
                type,
                ".class);\n");
      }
    }
    Fact call = verify(pattern, declarations, matchers);
    call.due = Fact.Due.ALWAYS;
    facts.add(call);
    captured.forEach(
        part -> {
          part.premise = call;
          part.getter = null;
        });
    facts.addAll(captured);
  }

  private static Path pathTo(CallPattern pattern, int place, String captor, Class<?> type) {
    return new Path(
        pattern.mock,
        Snippet.of(captor, ".getValue()"),
        type,
        later -> {
          List<Invocation> calls = pattern.callsIn(later);
          return type.cast(calls.get(calls.size() - 1).getArguments()[place]);
        });
  }

  private Fact verify(CallPattern pattern, Snippet declarations, Map<Integer, Snippet> matchers) {
    int count = pattern.callsIn(run).size();
    String times = count == 0 ? ", never()" : count == 1 ? "" : ", times(" + count + ")";
    return new Fact(
        pattern.mock,
        Snippet.of(
            declarations,
            "verify(",
            Snippet.variable(pattern.mock),
            times,
            ")",
            pattern.write(run.test, matchers),
            ";"),
        later -> pattern.callsIn(later).size() == count);
  }
}
