package hmx.suites.plain;

import hmx.fixes.Project;
import hmx.shim.options.Parameters;
import hmx.weave.Code;
import hmx.weave.Host;
import hmx.weave.Jdk;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.evosuite.Properties;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;

/** The oldest Java that runs the class under test, and so must compile its plain suite. */
public final class Release {
  private static final int FIRST_WITH_LAMBDAS = 8;
  private static final String SUFFIX = ".sig";

  /** What javac's {@code --release} goes by. Null where that is not needed, or cannot be read. */
  private ZipFile signatures;

  private final Map<String, ZipEntry> entries = new HashMap<>();
  private final Map<String, Set<String>> members = new HashMap<>();
  private final Map<Member, Boolean> answers = new HashMap<>();

  Release() {
    // A folder of that file is named for the releases that it serves.
    String code = Integer.toString(number(), Character.MAX_RADIX).toUpperCase(Locale.ROOT);
    try {
      if (isOlder()) {
        signatures = new ZipFile(new File(Host.property("java.home"), "lib/ct.sym"));
        for (ZipEntry each : Collections.list(signatures.entries())) {
          String name = each.getName();
          int type = name.indexOf("/java/");
          if (type > 0
              && name.endsWith(SUFFIX)
              && name.substring(0, name.indexOf('/')).contains(code)) {
            entries.put(name.substring(type + 1, name.length() - SUFFIX.length()), each);
          }
        }
      }
    } catch (IOException e) {
      // The compiler then has the last word.
      entries.clear();
    }
  }

  public static int number() {
    return Parameters.release > 0
        ? Parameters.release
        : Math.max(FIRST_WITH_LAMBDAS, Project.releaseOf(Properties.TARGET_CLASS));
  }

  /** And with them, types that are inferred from where a value goes. */
  public static boolean hasLambdas() {
    return number() >= FIRST_WITH_LAMBDAS;
  }

  /** Than the running JDK, whose compiler can then be held to it. */
  public static boolean isOlder() {
    return number() < Jdk.running().feature() && Jdk.running().feature() > FIRST_WITH_LAMBDAS;
  }

  /** Takes one of the running JDK's. */
  synchronized boolean has(Member member) {
    return entries.isEmpty() || answers.computeIfAbsent(member, this::lookUp);
  }

  synchronized boolean has(Enum<?> constant) {
    return entries.isEmpty()
        || membersOf(Type.getInternalName(constant.getDeclaringClass())).contains(constant.name());
  }

  private boolean lookUp(Member member) {
    String signature =
        member instanceof Method
            ? member.getName() + Type.getMethodDescriptor((Method) member)
            : member instanceof Constructor
                ? "<init>" + Type.getConstructorDescriptor((Constructor<?>) member)
                : member.getName();
    return membersOf(Type.getInternalName(member.getDeclaringClass()))
        .contains(withoutResult(signature));
  }

  /** With the inherited methods, since a later release may override one. */
  private Set<String> membersOf(String owner) {
    if (!members.containsKey(owner)) {
      Set<String> all = new HashSet<>();
      ClassNode type = read(owner);
      type.fields.forEach(field -> all.add(field.name));
      type.methods.forEach(method -> all.add(withoutResult(method.name + method.desc)));
      type.interfaces.forEach(other -> inherit(other, all));
      inherit(type.superName, all);
      members.put(owner, all);
    }
    return members.get(owner);
  }

  private void inherit(String parent, Set<String> all) {
    if (parent != null) {
      membersOf(parent).stream().filter(each -> !each.startsWith("<")).forEach(all::add);
    }
  }

  private ClassNode read(String owner) {
    try {
      return entries.containsKey(owner)
          ? Code.parse(
              Host.readAll(signatures.getInputStream(entries.get(owner))), ClassReader.SKIP_CODE)
          : new ClassNode();
    } catch (IOException e) {
      return new ClassNode();
    }
  }

  private static String withoutResult(String signature) {
    return signature.replaceFirst("\\).*", "");
  }
}
