package hmx.shim;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.probes.recipes.Cookbook;
import hmx.shim.bridge.Golden;
import hmx.shim.bridge.Reply;
import hmx.shim.bridge.RequestWriter;
import hmx.shim.bridge.RequestWriter.Outcome;
import hmx.shim.translate.Ids;
import hmx.shim.translate.Pair;
import hmx.shim.translate.PairEditor;
import hmx.shim.translate.TestEditor;
import hmx.shim.translate.TestEncoder;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.evosuite.testcase.DefaultTestCase;
import org.evosuite.testcase.TestCase;
import org.evosuite.testcase.TestChromosome;
import org.evosuite.testcase.statements.ArrayStatement;
import org.evosuite.testcase.statements.AssignmentStatement;
import org.evosuite.testcase.statements.ConstructorStatement;
import org.evosuite.testcase.statements.StringPrimitiveStatement;
import org.evosuite.testcase.variable.ArrayIndex;
import org.evosuite.testcase.variable.ArrayReference;
import org.evosuite.testcase.variable.ConstantValue;
import org.evosuite.testcase.variable.VariableReference;
import org.evosuite.utils.ParameterizedTypeImpl;
import org.evosuite.utils.generic.GenericConstructor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The golden vectors, written from and applied to real chromosomes. */
class WireTest {
  private final Ids ids = new Ids();
  private final TestCase trial = new DefaultTestCase();
  private TestChromosome first;
  private TestChromosome second;

  @BeforeEach
  void buildThePair() throws NoSuchMethodException {
    TestBuilder values = new TestBuilder();
    List.<Object>of(
            true,
            (byte) -128,
            (char) 0xe9,
            (short) -2,
            0x12345678,
            Long.MAX_VALUE,
            1.5f,
            Double.NEGATIVE_INFINITY,
            "a" + (char) 0xd800)
        .forEach(values::literal);
    first = values.chromosome();

    TestBuilder calls = new TestBuilder();
    TestCase test = calls.test;
    VariableReference seven = calls.literal(7);
    ArrayReference array =
        (ArrayReference) test.addStatement(new ArrayStatement(test, int[].class, 2));
    test.addStatement(new AssignmentStatement(test, new ArrayIndex(test, array, 1), seven));
    GenericConstructor constructor =
        new GenericConstructor(
            ArrayList.class.getConstructor(),
            new ParameterizedTypeImpl(ArrayList.class, new Type[] {Object.class}, null));
    VariableReference list =
        test.addStatement(new ConstructorStatement(test, constructor, new ArrayList<>()));
    calls.call(
        ArrayList.class.getMethod("add", Object.class), list, new ArrayIndex(test, array, 1));
    calls.call(ArrayList.class.getMethod("clear"), list);
    ConstantValue constant = new ConstantValue(test, int.class);
    constant.setValue(-3);
    VariableReference absolute = calls.call(Math.class.getMethod("abs", int.class), null, constant);
    test.addStatement(new StringPrimitiveStatement(test, null));
    test.addStatement(new AssignmentStatement(test, seven, absolute));
    second = calls.chromosome();
  }

  private PairEditor applyGoldenReply() throws IOException {
    new TestEncoder(new RequestWriter(), ids, true).write(List.of(second));
    ids.explain(new RequestWriter());
    PairEditor editor = new PairEditor(new Pair(first, second), find -> null, ids);

    Reply reply = new Reply(ByteBuffer.wrap(Golden.read("reply")).order(ByteOrder.LITTLE_ENDIAN));
    reply.readTests(editor::editor);
    reply.readTrials(
        (watched, ticket) ->
            watched && ticket == 2.5 ? new TestEditor(trial, find -> null, ids) : null);
    assertThat(reply.stockStepNext).isFalse();
    assertThat(reply.pace).isEqualTo(1.5);
    assertThat(reply.wishes).containsExactly(12);
    assertThat(reply.forgotten).containsExactly(PairEditor.FIRST_FIND);
    assertThat(editor.commit()).isEqualTo(2);
    return editor;
  }

  @Test
  void writesTheGoldenRequest() throws IOException {
    RequestWriter out = new RequestWriter();
    TestEncoder encoder = new TestEncoder(out, ids, true);

    out.start(Outcome.COVERED_MORE, Outcome.UNKNOWN);
    List.of(1, 2, 40).forEach(out::number);
    out.flag(true);
    out.number(2);
    List.of(1, 5).forEach(out::number);
    out.real(2.5);
    List.of(1, 9, 1).forEach(out::number);
    out.code(1);
    out.side(null);
    out.side("y");
    List.of(1, 2, 1000).forEach(out::number);
    out.numbers(List.of(4));
    TestBuilder found = new TestBuilder();
    found.literal(7);
    List.of(1, PairEditor.FIRST_FIND).forEach(out::number);
    encoder.write(found.test, 1);
    out.numbers(List.of(0));
    out.values(List.of("x"));
    out.number(0);
    out.flag(false);
    out.flag(true);
    encoder.write(List.of(first));
    encoder.write(List.of(second));
    new Cookbook(ids, null).write(out);
    ids.explain(out);

    byte[] written = new byte[out.request().position()];
    out.request().get(0, written);
    assertThat(written)
        .asHexString()
        .isEqualTo(HexFormat.of().withUpperCase().formatHex(Golden.read("request")));
  }

  @Test
  void appliesTheGoldenReply() throws IOException {
    applyGoldenReply();

    assertThat(first.getTestCase().toCode().lines())
        .containsExactly(
            "String string0 = \"\\uDC00\";",
            "int int0 = (-1);",
            "int[] intArray0 = new int[2];",
            "intArray0[0] = int0;");
    assertThat(second.getTestCase().toCode())
        .contains("new int[3]", "intArray0[1]);")
        .endsWith("int0);\n");
    assertThat(trial.toCode())
        .contains("new ArrayList<Object>();", "\"z\";", "arrayList0.add(", "= null;");
  }

  @Test
  void undoRestoresBothTests() throws IOException {
    String before = first.getTestCase().toCode() + second.getTestCase().toCode();

    applyGoldenReply().undo();

    assertThat(first.getTestCase().toCode() + second.getTestCase().toCode()).isEqualTo(before);
  }
}
