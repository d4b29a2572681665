package hmx.probes.existing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evosuite.testcase.TestCase;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.SourceInterpreter;

/**
 * Turns a JUnit test into one of the host's without running it, so that a test which needs a
 * database gives its objects too. It walks the set-up and the test once, and into the test class's
 * own methods and lambdas. No branch is taken, so a loop's body counts once.
 */
final class Transcript extends Interpreter<Term> implements Opcodes {
  private static final int DEEPEST = 4;
  private static final int MOST_INSTRUCTIONS = 5_000;

  /** It knows the size of each instruction's result. */
  private static final SourceInterpreter SIZES = new SourceInterpreter();

  /** The test's class, and those above it. */
  private final List<ClassNode> line;

  private final Scribe scribe = new Scribe();
  private final Map<String, Term> fields = new HashMap<>();
  private final Term self = new Term(1);
  private int depth;
  private int walked;

  private Transcript(List<ClassNode> line) {
    super(ASM9);
    this.line = line;
    self.isSelf = true;
  }

  /** What it cannot follow is left out, with what is called on that. */
  static TestCase of(MethodNode test, List<Object> row, List<ClassNode> line) {
    Transcript transcript = new Transcript(line);
    transcript.setUp();
    List<Term> arguments = new ArrayList<>(Collections.singleton(transcript.self));
    Type[] types = Type.getArgumentTypes(test.desc);
    for (int i = 0; i < types.length; i++) {
      arguments.add(new Term(types[i].getSize()));
      arguments.get(i + 1).literal = i < row.size() ? row.get(i) : null;
    }
    transcript.walk(test, arguments);
    return transcript.scribe.test;
  }

  @Override
  public Term newValue(Type type) {
    return type == Type.VOID_TYPE ? null : new Term(type == null ? 1 : type.getSize());
  }

  @Override
  public Term newOperation(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    Term term = new Term(SIZES.newOperation(instruction).size);
    if (opcode >= ICONST_M1 && opcode <= ICONST_5) {
      term.literal = opcode - ICONST_0;
    } else if (opcode >= LCONST_0 && opcode <= DCONST_1) {
      term.literal =
          opcode - (opcode >= DCONST_0 ? DCONST_0 : opcode >= FCONST_0 ? FCONST_0 : LCONST_0);
    } else if (instruction instanceof IntInsnNode) {
      term.literal = ((IntInsnNode) instruction).operand;
    } else if (instruction instanceof LdcInsnNode) {
      term.literal = ((LdcInsnNode) instruction).cst;
    } else if (opcode == GETSTATIC && isOwn(((FieldInsnNode) instruction).owner)) {
      return fields.getOrDefault(((FieldInsnNode) instruction).name, term);
    } else if (opcode == GETSTATIC) {
      term.variable = scribe.constant((FieldInsnNode) instruction);
    }
    return term;
  }

  @Override
  public Term copyOperation(AbstractInsnNode instruction, Term value) {
    return value;
  }

  @Override
  public Term unaryOperation(AbstractInsnNode instruction, Term value) {
    int opcode = instruction.getOpcode();
    Term term = new Term(SIZES.unaryOperation(instruction, null).size);
    if (opcode == CHECKCAST) {
      return value;
    } else if (opcode == GETFIELD && value.isSelf) {
      return fields.getOrDefault(((FieldInsnNode) instruction).name, term);
    } else if (opcode == PUTSTATIC) {
      fields.put(((FieldInsnNode) instruction).name, value);
    } else if (opcode == NEWARRAY || opcode == ANEWARRAY) {
      term.variable = scribe.array(instruction, value);
    } else if (opcode >= I2L && opcode <= I2S) {
      term.literal = value.literal;
    }
    return term;
  }

  @Override
  public Term binaryOperation(AbstractInsnNode instruction, Term first, Term second) {
    if (instruction.getOpcode() == PUTFIELD && first.isSelf) {
      fields.put(((FieldInsnNode) instruction).name, second);
    }
    return new Term(SIZES.binaryOperation(instruction, null, null).size);
  }

  @Override
  public Term ternaryOperation(AbstractInsnNode instruction, Term array, Term index, Term value) {
    scribe.store(array, index, value);
    return null;
  }

  @Override
  public Term naryOperation(AbstractInsnNode instruction, List<? extends Term> operands) {
    Term term = new Term(Math.max(1, SIZES.naryOperation(instruction, null).size));
    if (instruction instanceof InvokeDynamicInsnNode) {
      Object[] parts = ((InvokeDynamicInsnNode) instruction).bsmArgs;
      term.lambda = parts.length > 1 && parts[1] instanceof Handle ? (Handle) parts[1] : null;
      term.captured = operands;
    } else if (instruction instanceof MethodInsnNode) {
      Term result = call((MethodInsnNode) instruction, operands, term);
      return result != null && result.getSize() == term.getSize() ? result : term;
    }
    return term;
  }

  @Override
  public void returnOperation(AbstractInsnNode instruction, Term value, Term expected) {}

  @Override
  public Term merge(Term first, Term second) {
    return first;
  }

  private void setUp() {
    List<ClassNode> fromTheTop = new ArrayList<>(line);
    Collections.reverse(fromTheTop);
    for (String stage :
        new String[] {"<clinit>", "BeforeClass|BeforeAll", "<init>", "Before|BeforeEach|setUp"}) {
      for (ClassNode type : fromTheTop) {
        type.methods.stream()
            .filter(each -> each.name.matches(stage) || TestClasses.isMarked(each, stage))
            .findFirst()
            .ifPresent(each -> walk(each, Collections.nCopies(isStatic(each) ? 0 : 1, self)));
      }
    }
  }

  private Term call(MethodInsnNode call, List<? extends Term> operands, Term blank) {
    boolean isOfSelf = call.getOpcode() == INVOKESTATIC || operands.get(0).isSelf;
    if (isOfSelf && isOwn(call.owner)) {
      // The set-up has walked each constructor already.
      return call.name.equals("<init>") ? null : walk(call.name, call.desc, operands);
    } else if (call.owner.startsWith("java/lang/")
        && call.name.matches("valueOf|[a-z]+Value")
        && !call.desc.contains("String")
        && operands.size() == 1) {
      blank.literal = operands.get(0).literal;
      blank.variable = operands.get(0).variable;
      return blank;
    }
    // As in assertThrows.
    for (Term each : operands) {
      if (each.lambda != null && isOwn(each.lambda.getOwner())) {
        walk(each.lambda.getName(), each.lambda.getDesc(), each.captured);
      }
    }
    Term made = call.name.equals("<init>") ? operands.get(0) : blank;
    made.variable = made.isSelf ? null : scribe.call(call, operands);
    return blank;
  }

  private Term walk(String name, String descriptor, List<? extends Term> arguments) {
    return line.stream()
        .flatMap(type -> type.methods.stream())
        .filter(each -> each.name.equals(name) && each.desc.equals(descriptor))
        .findFirst()
        .map(each -> walk(each, arguments))
        .orElse(null);
  }

  /** Returns what the method does, or null. */
  private Term walk(MethodNode method, List<? extends Term> arguments) {
    if (depth == DEEPEST || method.instructions.size() == 0) {
      return null;
    }
    Frame<Term> frame = frameFor(method, arguments);
    depth++;
    try {
      AbstractInsnNode next = method.instructions.getFirst();
      while (next != null && next.getOpcode() != ATHROW && walked++ < MOST_INSTRUCTIONS) {
        if (next.getOpcode() >= IRETURN && next.getOpcode() <= RETURN) {
          return next.getOpcode() == RETURN ? null : frame.pop();
        } else if (next.getOpcode() >= 0) {
          frame.execute(next, this);
        }
        next = after(next, method);
      }
      return null;
    } catch (AnalyzerException | IndexOutOfBoundsException e) {
      // A path that no run takes may leave the stack in disorder. What came before holds.
      return null;
    } finally {
      depth--;
    }
  }

  private Frame<Term> frameFor(MethodNode method, List<? extends Term> arguments) {
    Frame<Term> frame = new Frame<>(method.maxLocals, method.maxStack);
    for (int slot = 0; slot < method.maxLocals; slot++) {
      frame.setLocal(slot, new Term(1));
    }
    List<Term> all = new ArrayList<>(arguments);
    Type[] types = Type.getArgumentTypes(method.desc);
    for (int i = all.size() - (isStatic(method) ? 0 : 1); i < types.length; i++) {
      all.add(newValue(types[i]));
    }
    int slot = 0;
    for (Term each : all) {
      frame.setLocal(slot, each);
      slot += each.getSize();
    }
    return frame;
  }

  private static AbstractInsnNode after(AbstractInsnNode instruction, MethodNode method) {
    AbstractInsnNode target =
        instruction.getOpcode() == GOTO ? ((JumpInsnNode) instruction).label : instruction;
    return method.instructions.indexOf(target) > method.instructions.indexOf(instruction)
        ? target
        : instruction.getNext();
  }

  private static boolean isStatic(MethodNode method) {
    return (method.access & ACC_STATIC) != 0;
  }

  private boolean isOwn(String owner) {
    return line.stream().anyMatch(type -> type.name.equals(owner));
  }
}
