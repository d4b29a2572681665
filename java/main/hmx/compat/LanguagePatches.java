package hmx.compat;

import static hmx.patch.Rewrites.onEntryWithThis;
import static hmx.patch.Rewrites.redirect;
import static hmx.patch.Rewrites.redirectIn;

import hmx.patch.Host;
import hmx.patch.Patch;
import java.util.Arrays;
import java.util.List;

/** Teaches EvoSuite the types and the jars that Java has gained since version 8. */
final class LanguagePatches {
  private static final String STRING = "Ljava/lang/String;";
  private static final String RESOURCE_LIST = "org/evosuite/classpath/ResourceList";
  private static final String TREE = "org/evosuite/setup/InheritanceTree";
  private static final String LEARN = "hmx/compat/NewTypes.learn(L" + TREE + ";" + STRING + ")V";

  private LanguagePatches() {}

  static List<Patch> all() {
    return Arrays.asList(
        new Patch(
            "jdk-types",
            "JDK types newer than Java 8 are 'not in inheritance graph'",
            host -> isGeneratorOn(9, host) && host.isRelease(),
            onEntryWithThis("getSubclasses", LEARN)
                .and(onEntryWithThis("getSuperclasses", LEARN))
                .and(onEntryWithThis("getOrderedSuperclasses", LEARN)),
            TREE),
        new Patch(
            "removed-types",
            "each type that the JDK has lost since Java 8 is logged as an error",
            host -> isGeneratorOn(9, host) && host.isRelease(),
            redirect(
                "org/evosuite/setup/TestClusterUtils.isAnonymousClass",
                "hmx/compat/NewTypes.isAnonymousOrRemoved(" + STRING + ")Z"),
            "org/evosuite/setup/ConcreteClassAnalyzer"),
        new Patch(
            "generic-factories",
            "generic JDK types log 'Type points to itself'",
            host -> host.isGenerator() && host.isRelease(),
            redirectIn(
                "hasGenerator",
                "org/evosuite/runtime/util/AtMostOnceLogger.",
                "hmx/compat/NewTypes.reportNoGenerator(Lorg/slf4j/Logger;" + STRING + ")V"),
            "org/evosuite/setup/TestCluster"),
        new Patch(
            "sealed-types",
            "EvoSuite tries to mock sealed types, and logs an error",
            host -> isGeneratorOn(17, host),
            redirectIn(
                "canBeFunctionalMockedIncludingSUT",
                "java/lang/Class.isEnum",
                "hmx/compat/NewTypes.isEnumOrSealed(Ljava/lang/Class;)Z"),
            "org/evosuite/testcase/statements/FunctionalMockStatement"),
        new Patch(
            "modular-jars",
            "module-info and the files under META-INF/versions are taken for classes to test",
            Host::isGenerator,
            redirectIn(
                "getAllClasses",
                "java/lang/String.startsWith",
                "hmx/compat/ModularJars.isClassIn(" + STRING + STRING + ")Z"),
            RESOURCE_LIST),
        new Patch(
            "multi-release-jars",
            "the search runs one version of a class, and the suite another",
            host -> isGeneratorOn(9, host),
            redirectIn(
                "getClassAsStream",
                "java/util/jar/JarFile.getJarEntry",
                "hmx/compat/ModularJars.entryForThisJdk(Ljava/util/jar/JarFile;"
                    + STRING
                    + ")Ljava/util/jar/JarEntry;"),
            RESOURCE_LIST));
  }

  private static boolean isGeneratorOn(int firstJdk, Host host) {
    return host.isGenerator() && host.jdk() >= firstJdk;
  }
}
