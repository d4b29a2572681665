package hmx.launcher.project;

import hmx.launcher.Sha256;
import hmx.weave.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** What the command needs to know of one class file. Names are as in that file, with slashes. */
final class Compiled implements Opcodes {
  private static final int MAJOR_VERSION_OFFSET = 44;
  private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([^;<]+)[;<]");

  final String name;
  final int release;

  /** The name of its source file, or null. */
  final String source;

  final boolean isNested;
  final boolean isMarkedGenerated;
  final List<String> supertypes;
  final Set<String> named = new TreeSet<>();

  /** The types of the values that it handles, besides its own {@code this}. */
  final Set<String> held = new TreeSet<>();

  /** Without line numbers and the names of variables, so that a comment does not change it. */
  final String digest;

  /** Whether any method does more than the compiler would have it do. */
  boolean hasLogic;

  int decisions;

  Compiled(byte[] bytes) {
    ClassNode type = Code.parse(bytes, ClassReader.SKIP_FRAMES);
    name = type.name;
    release = (type.version & 0xFFFF) - MAJOR_VERSION_OFFSET;
    source = type.sourceFile;
    isNested = type.innerClasses.stream().anyMatch(each -> each.name.equals(name));
    isMarkedGenerated =
        Stream.of(type.visibleAnnotations, type.invisibleAnnotations)
            .filter(marks -> marks != null)
            .flatMap(List::stream)
            .anyMatch(mark -> mark.desc.endsWith("Generated;"));
    supertypes = new ArrayList<>(type.interfaces);
    supertypes.add(type.superName);
    type.methods.forEach(method -> weigh(method, type));
    type.fields.forEach(field -> hold(field.desc + field.signature));
    type.methods.forEach(this::holdValuesOf);
    ClassWriter plain = new ClassWriter(0);
    Remapper noting =
        new Remapper(ASM9) {
          @Override
          public String map(String other) {
            named.add(other);
            return other;
          }
        };
    new ClassReader(bytes)
        .accept(new ClassRemapper(plain, noting), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    digest = Sha256.of(plain.toByteArray());
  }

  private void holdValuesOf(MethodNode method) {
    hold(method.desc + method.signature);
    for (AbstractInsnNode each : method.instructions) {
      if (each instanceof MethodInsnNode) {
        hold(((MethodInsnNode) each).desc);
      } else if (each instanceof FieldInsnNode) {
        hold(((FieldInsnNode) each).desc);
      } else if (each.getOpcode() == CHECKCAST) {
        hold(Type.getObjectType(((TypeInsnNode) each).desc).getDescriptor());
      }
    }
  }

  private void hold(String descriptor) {
    for (Matcher type = IN_DESCRIPTOR.matcher(descriptor); type.find(); ) {
      held.add(type.group(1));
    }
  }

  private void weigh(MethodNode method, ClassNode type) {
    int jumps = 0;
    int calls = 0;
    for (AbstractInsnNode each : method.instructions) {
      jumps += each instanceof JumpInsnNode && each.getOpcode() != GOTO ? 1 : 0;
      calls += each instanceof MethodInsnNode ? 1 : 0;
      if (each instanceof InvokeDynamicInsnNode
          && ((InvokeDynamicInsnNode) each).bsm.getOwner().endsWith("/ObjectMethods")) {
        return;
      }
    }
    decisions += jumps;
    boolean isEnum = (type.access & ACC_ENUM) != 0;
    boolean isAccessor =
        type.recordComponents != null
            && type.recordComponents.stream().anyMatch(each -> each.name.equals(method.name));
    boolean isRoutine =
        method.instructions.size() == 0
            || (method.access & ACC_SYNTHETIC) != 0
            || method.name.matches(isEnum ? "<clinit>|values|valueOf" : "<clinit>")
            || (jumps == 0 && calls == 1 && method.name.equals("<init>"))
            || (jumps + calls == 0 && isAccessor);
    hasLogic |= !isRoutine;
  }
}
