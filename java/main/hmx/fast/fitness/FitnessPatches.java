package hmx.fast.fitness;

import static hmx.fast.patch.Remembered.remember;
import static hmx.fast.patch.Remembered.rememberUntilSet;
import static hmx.fast.patch.SpeedUps.speedUp;
import static hmx.fast.patch.SpeedUps.speedUpAfterLegacy;
import static hmx.patch.Rewrites.atCalls;
import static hmx.patch.Rewrites.atStart;
import static hmx.patch.Rewrites.call;
import static hmx.patch.Rewrites.code;
import static hmx.patch.Rewrites.earlyExit;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.replaceBody;

import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The rows of this package. */
public final class FitnessPatches {
  private static final String HOOKS = "hmx/fast/fitness/";
  private static final String COVERAGE = "org/evosuite/coverage/";
  private static final String GA = "org/evosuite/ga/";
  private static final String GOAL = GA + "FitnessFunction";
  private static final String CHROMOSOME = GA + "Chromosome";
  private static final String DOMINANCE = GA + "comparators/DominanceComparator";
  private static final String ALGORITHM = GA + "metaheuristics/GeneticAlgorithm";
  private static final String MASTER = "org/evosuite/rmi/service/MasterNodeRemote";
  private static final String COLLECTION = "Ljava/util/Collection;";

  private FitnessPatches() {}

  public static List<Patch> all() {
    return Arrays.asList(
        speedUp(
            "goal-hashes",
            "a goal is hashed anew at each look-up",
            remember("hashCode"),
            COVERAGE + "mutation/MutationTestFitness",
            COVERAGE + "branch/BranchCoverageTestFitness",
            COVERAGE + "cbranch/CBranchTestFitness",
            COVERAGE + "io/output/OutputCoverageGoal",
            COVERAGE + "line/LineCoverageTestFitness"),
        speedUp(
            "goal-numbers",
            "goals have no place in a table of fitness",
            FitnessPatches::numberGoals,
            GOAL),
        speedUp(
            "fitness-tables",
            "each fitness is hashed to be read or copied",
            new UseGoalValues().and(replaceBody("getFitness(L" + GOAL, method -> readTable())),
            CHROMOSOME),
        speedUpAfterLegacy(
            "dominance",
            "two tests are compared by four look-ups for each goal",
            atStart("compare(L" + CHROMOSOME, method -> compareTables()),
            DOMINANCE),
        speedUp(
            "graphs",
            "a branch's graph is looked up by name for each goal",
            remember("getActualCFG"),
            "org/evosuite/graphs/cfg/BytecodeInstruction"),
        speedUp(
            "reports",
            "the master is sent each test's fitness for each goal",
            redirect(
                MASTER + ".evosuite_collectStatistics(Ljava/lang/String;L" + GA,
                HOOKS + "Reports.send(L" + MASTER + ";Ljava/lang/String;L" + CHROMOSOME + ";)V"),
            "org/evosuite/rmi/service/ClientNodeImpl"),
        descriptors("Method", "method"),
        descriptors("Constructor", "constructor"),
        speedUpAfterLegacy(
            "stopping",
            "a stream is built before each goal",
            replaceBody("isFinished", method -> loopOverConditions()),
            ALGORITHM),
        speedUpAfterLegacy(
            "archived-tests",
            "a test is hashed for each goal that it covers",
            atCalls(
                "getSolutions",
                "java/util/LinkedHashSet.<init>(" + COLLECTION,
                constructor ->
                    code(
                        call(HOOKS + "Shortcuts.eachOnce(" + COLLECTION + ")" + COLLECTION),
                        constructor.clone(null))),
            GA + "archive/CoverageArchive"));
  }

  private static Patch descriptors(String kind, String field) {
    return speedUp(
        "descriptors",
        "a call's descriptor is built anew for each goal",
        rememberUntilSet("getDescriptor", field),
        "org/evosuite/utils/generic/Generic" + kind);
  }

  private static boolean numberGoals(ClassNode goal) {
    MethodNode number =
        new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, "goalNumber", "()I", null, null);
    number.instructions =
        code(
            new VarInsnNode(Opcodes.ALOAD, 0),
            call(HOOKS + "GoalValues.number(Ljava/lang/Object;)I"),
            new InsnNode(Opcodes.IRETURN));
    goal.methods.add(number);
    goal.interfaces.add(HOOKS + "Numbered");
    return remember(number.name).apply(goal);
  }

  private static InsnList readTable() {
    return code(
        new VarInsnNode(Opcodes.ALOAD, 0),
        new VarInsnNode(Opcodes.ALOAD, 1),
        new VarInsnNode(Opcodes.ALOAD, 1),
        new MethodInsnNode(Opcodes.INVOKEVIRTUAL, GOAL, "goalNumber", "()I"),
        new VarInsnNode(Opcodes.ALOAD, 0),
        new FieldInsnNode(Opcodes.GETFIELD, CHROMOSOME, "fitnessValues", "Ljava/util/Map;"),
        call(HOOKS + "Ranking.fitness(L" + CHROMOSOME + ";L" + GOAL + ";ILjava/util/Map;)D"));
  }

  private static InsnList compareTables() {
    InsnList exit = askRanking("dominance", "I");
    exit.add(new InsnNode(Opcodes.IRETURN));
    return earlyExit(askRanking("canCompare", "Z"), Opcodes.IFEQ, exit);
  }

  private static InsnList askRanking(String hook, String result) {
    String arguments = "(Ljava/util/Set;L" + CHROMOSOME + ";L" + CHROMOSOME + ";)";
    return code(
        new VarInsnNode(Opcodes.ALOAD, 0),
        new FieldInsnNode(Opcodes.GETFIELD, DOMINANCE, "objectives", "Ljava/util/Set;"),
        new VarInsnNode(Opcodes.ALOAD, 1),
        new VarInsnNode(Opcodes.ALOAD, 2),
        call(HOOKS + "Ranking." + hook + arguments + result));
  }

  private static InsnList loopOverConditions() {
    return code(
        new VarInsnNode(Opcodes.ALOAD, 0),
        new FieldInsnNode(Opcodes.GETFIELD, ALGORITHM, "stoppingConditions", "Ljava/util/Set;"),
        call(HOOKS + "Shortcuts.anyFinished(Ljava/util/Set;)Z"));
  }
}
