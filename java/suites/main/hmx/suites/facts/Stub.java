package hmx.suites.facts;

import hmx.fixes.mocks.FittingAnswers;
import hmx.shim.translate.JavaTypes;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.evosuite.Properties;
import org.evosuite.shaded.org.mockito.invocation.Invocation;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestCodeVisitor;
import org.evosuite.testcase.fm.MethodDescriptor;
import org.evosuite.testcase.statements.FunctionalMockStatement;

/**
 * A stubbed method, narrowed to the arguments that it was given. One that was never called is left
 * out.
 */
final class Stub {
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'|[(),]");

  final int mock;
  private final Method method;

  /** In the order of the calls. */
  private final List<CallPattern> calls = new ArrayList<>();

  private Stub(int mock, Method method) {
    this.mock = mock;
    this.method = method;
  }

  static List<Stub> in(Run run) {
    List<Stub> stubs = new ArrayList<>();
    for (int mock : IntStream.range(0, run.completed).filter(run::isMock).toArray()) {
      List<MethodDescriptor> stubbed =
          ((FunctionalMockStatement) run.test.getStatement(mock)).getMockedMethods();
      for (MethodDescriptor each : stubbed) {
        Stub stub = new Stub(mock, each.getMethod());
        boolean isOnlyOne =
            stubbed.stream()
                    .filter(other -> other.getMethodName().equals(each.getMethodName()))
                    .count()
                == 1;
        if (isOnlyOne && each.shouldBeMocked() && stub.narrow(run)) {
          stubs.add(stub);
        }
      }
    }
    return stubs;
  }

  /** Whether the host's stub would answer the call, and this one not. */
  boolean refuses(Invocation call, Run run) {
    return call.getMock() == run.at(mock)
        && call.getMethod().equals(method)
        && calls.stream().noneMatch(pattern -> pattern.matches(call, run));
  }

  /** Filters the source of the mock. Calls with other arguments get lines of their own. */
  String rewrite(String source, TestCase test, TestCodeVisitor names) {
    String variable = Pattern.quote(names.getVariableName(test.getReturnValue(mock)));
    Matcher line =
        Pattern.compile(
                "(?m)^do(?:Return|Answer)\\((.*)(\\)\\.when\\((?:\\([\\w$.]+\\) )?"
                    + variable
                    + "\\))\\."
                    + Pattern.quote(method.getName())
                    + "\\(.*\\);\\R")
            .matcher(source);
    if (!line.find()) {
      return source;
    }
    List<String> answers = split(line.group(1));
    Map<String, List<String>> byCall = new LinkedHashMap<>();
    for (int i = 0; i < calls.size(); i++) {
      String call = calls.get(i).write(test, Collections.emptyMap()).write(test, names);
      byCall
          .computeIfAbsent(call, key -> new ArrayList<>())
          .add(answers.get(Math.min(i, answers.size() - 1)));
    }
    StringBuilder lines = new StringBuilder();
    byCall.forEach(
        (call, given) -> {
          // Mockito repeats the last.
          while (given.size() > 1
              && given.get(given.size() - 1).equals(given.get(given.size() - 2))) {
            given.remove(given.size() - 1);
          }
          lines.append(
              "doReturn("
                  + String.join(", ", given)
                  + line.group(2)
                  + call
                  + ";"
                  + System.lineSeparator());
        });
    return source.substring(0, line.start()) + lines + source.substring(line.end());
  }

  /** Returns whether any argument is left to be named, or the stub can go. */
  private boolean narrow(Run run) {
    if (run.callsOf(mock).stream()
        .noneMatch(call -> call.getMethod().getName().equals(method.getName()))) {
      return true;
    }
    if (method.isVarArgs()
        || FittingAnswers.echoed(method) >= 0
        || !Arrays.stream(method.getParameterTypes()).allMatch(JavaTypes::isSpelledOut)) {
      return false;
    }
    for (Invocation call : new CallPattern(mock, method).callsIn(run)) {
      if (call.stubInfo() == null || calls.size() == Properties.FUNCTIONAL_MOCKING_INPUT_LIMIT) {
        return false;
      }
      calls.add(new CallPattern(run, mock, call, mock));
    }
    boolean namesAny = false;

    for (int place : IntStream.range(0, method.getParameterCount()).toArray()) {
      // With the same holes, no two patterns take one call.
      if (calls.stream().anyMatch(call -> call.isHole(place))) {
        calls.forEach(call -> call.open(place));
      } else {
        namesAny = !calls.isEmpty();
      }
    }
    return namesAny;
  }

  /** At the commas that are in no literal or cast. */
  static List<String> split(String arguments) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (Matcher token = TOKEN.matcher(arguments); token.find(); ) {
      depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
      if (depth == 0 && token.group().equals(",")) {
        parts.add(arguments.substring(start, token.start()).trim());
        start = token.end();
      }
    }
    parts.add(arguments.substring(start).trim());
    return parts;
  }
}
