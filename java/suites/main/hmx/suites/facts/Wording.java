package hmx.suites.facts;

import hmx.shim.Search;
import hmx.suites.sharpen.Sharpening;
import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.Fix;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.evosuite.assertion.ArrayEqualsAssertion;
import org.evosuite.assertion.ArrayLengthAssertion;
import org.evosuite.assertion.Assertion;
import org.evosuite.assertion.InspectorAssertion;
import org.evosuite.assertion.NullAssertion;
import org.evosuite.assertion.PrimitiveAssertion;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestCodeVisitor;
import org.evosuite.testcase.statements.AbstractStatement;
import org.evosuite.testcase.statements.FunctionalMockStatement;
import org.evosuite.testcase.statements.Statement;
import org.evosuite.testcase.variable.VariableReference;

/** Gives tests their facts, and has the host write those. */
@Fix.PartOf(Sharpening.class)
public final class Wording {
  private static final Field SOURCE = Fields.of(TestCodeVisitor.class, "testCode");
  private static final String MESSAGE = ", e.getMessage());";

  /** For their stubs and messages, which are part of a statement's own source. */
  private final Map<TestCase, Facts> byTest = new IdentityHashMap<>();

  private Wording() {}

  /** The host has made its own assertions. */
  public static void add(TestCase test, Facts facts) {
    Wording wording = Search.part(Wording.class, Wording::new);
    wording.byTest.put(test, facts);
    Statement last = test.getStatement(test.size() - 1);
    List<Assertion> hosts = test.getAssertions();
    Map<VariableReference, Claim> first = new HashMap<>();
    Set<String> written = new HashSet<>();
    for (Fact fact : facts.all) {
      Claim claim = new Claim(fact.code, test.getReturnValue(fact.subject));
      Optional<Assertion> same =
          last.getAssertions().stream()
              .filter(other -> other.getSource() == claim.getSource() && states(other, fact))
              .findFirst();
      same.ifPresent(Meant::add);
      if (Facts.isDue(fact)) {
        Meant.addEffect(test);
      }
      if (!same.isPresent() && written.add(fact.key())) {
        last.addAssertion(claim);
        first.putIfAbsent(claim.getSource(), claim);
      }
    }
    for (Assertion weak : hosts) {
      Claim better = first.get(weak.getSource());
      boolean isOfValue =
          Values.isParsed(weak.getSource().getVariableClass())
              && weak instanceof InspectorAssertion;
      if (isOfValue
          || (better != null && weak instanceof NullAssertion && weak.getStatement() == last)) {
        test.removeAssertion(weak);
        if (better != null) {
          weak.getKilledMutations().forEach(better::addKilledMutation);
        }
      }
    }
  }

  /** Whether a line of a test asserts the message of its exception. */
  public static boolean isMessage(String line) {
    return line.trim().endsWith(MESSAGE);
  }

  public static void dropMessage(TestCase test) {
    factsOf(test).ifPresent(facts -> facts.message = null);
  }

  /** Has the test's stubs take any argument again. Returns whether that changes it. */
  public static boolean widenStubs(TestCase test) {
    return factsOf(test).map(facts -> facts.stubs.removeIf(stub -> true)).orElse(false);
  }

  @At.SkipIf(in = "TestCodeVisitor#visitAssertion")
  public static boolean writeClaim(
      @At.This TestCodeVisitor visitor, Assertion assertion, @At.Field TestCase test) {
    if (assertion instanceof Claim && !test.isUnstable()) {
      edit(visitor, source -> source + ((Claim) assertion).code().write(test, visitor));
    }
    return assertion instanceof Claim;
  }

  @At.Return(in = "TestCodeVisitor#visitAssertion")
  public static void narrowMargin(@At.This TestCodeVisitor visitor, Assertion assertion) {
    Object value = assertion.getValue();
    Stream<?> values =
        value instanceof Object[] ? Arrays.stream((Object[]) value) : Stream.of(value);
    values
        .filter(Values::isReal)
        .map(real -> Values.margin((Number) real))
        .max(Comparator.comparingDouble(Number::doubleValue))
        .ifPresent(
            margin ->
                edit(
                    visitor,
                    source ->
                        source.replaceFirst(
                            ", 0\\.01F?\\);\\z", ", " + Values.literal(margin) + ");")));
  }

  /** Filters the block, where the host has the message only as a comment. */
  @At.Return(in = "TestCodeVisitor#generateCatchBlock")
  public static String assertMessage(String block, AbstractStatement statement, Throwable thrown) {
    String message = factsOf(statement.getTestCase()).map(facts -> facts.message).orElse(null);
    if (message == null) {
      return block;
    }
    String bare = block.replaceAll("(?m)^   //.*\\R", "");
    int end = bare.lastIndexOf('}');
    return bare.substring(0, end)
        + "   assertEquals("
        + Values.literal(message)
        + MESSAGE
        + System.lineSeparator()
        + bare.substring(end);
  }

  @At.Return(in = "TestCodeVisitor#visitFunctionalMockStatement")
  public static void narrowStubs(@At.This TestCodeVisitor visitor, FunctionalMockStatement mock) {
    TestCase test = mock.getTestCase();
    factsOf(test)
        .ifPresent(
            facts ->
                facts.stubs.stream()
                    .filter(stub -> stub.mock == mock.getPosition())
                    .forEach(stub -> edit(visitor, source -> stub.rewrite(source, test, visitor))));
  }

  /** The host declares a variable only for later statements, and for its own one's assertions. */
  @At.Call(in = "TestCodeVisitor#visitMethodStatement", to = "TestCase#hasReferences")
  public static boolean isUsed(TestCase test, VariableReference variable) {
    return test.hasReferences(variable) || isClaimed(variable);
  }

  /** What was done before an exception is verified after it. */
  @At.Call(in = "TestSuiteWriter#removeAssertionsAfterException", to = "Statement#removeAssertions")
  public static void keepClaims(Statement thrower) {
    thrower
        .getAssertions()
        .removeIf(
            each ->
                !(each instanceof Claim)
                    || each.getReferencedVariables().contains(thrower.getReturnValue()));
  }

  /** A claim counts on the type that its variable had. */
  @At.Call(in = "DefaultTestCase#removeDownCasts", to = "VariableReference#setType")
  public static void widen(VariableReference variable, Type type) {
    if (!isClaimed(variable)) {
      variable.setType(type);
    }
  }

  private static boolean isClaimed(VariableReference variable) {
    TestCase test = variable.getTestCase();
    return factsOf(test).isPresent()
        && test.getAssertions().stream()
            .anyMatch(
                each -> each instanceof Claim && each.getReferencedVariables().contains(variable));
  }

  /** Whether the host's assertion about the same variable says it already. */
  private static boolean states(Assertion hosts, Fact fact) {
    if (hosts instanceof InspectorAssertion) {
      return fact.getter != null
          && ((InspectorAssertion) hosts)
              .getInspector()
              .getMethodCall()
              .equals(fact.getter.getName());
    } else if (hosts instanceof ArrayLengthAssertion) {
      return fact.key()
          .endsWith(Snippet.of(Snippet.variable(fact.subject), ".length);").toString());
    }
    return hosts instanceof ArrayEqualsAssertion || hosts instanceof PrimitiveAssertion;
  }

  private static Optional<Facts> factsOf(TestCase test) {
    return Optional.ofNullable(Search.part(Wording.class)).map(wording -> wording.byTest.get(test));
  }

  private static void edit(TestCodeVisitor visitor, UnaryOperator<String> change) {
    Fields.set(SOURCE, visitor, change.apply(Fields.get(SOURCE, visitor)));
  }
}
