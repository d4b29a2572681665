package hmx.suites.confirm;

import hmx.agent.Agent;

/** What a suite needs of HMX's corrections, and what its scaffolding does about that. */
enum Needs {
  NOTHING,

  /** Only calls that are right once EvoSuite leaves them alone, which a suite can see to itself. */
  REAL_CALLS,

  AGENT;

  private static final String SET_UP = "public static void initEvoSuiteFramework() { \n";
  private static final String LOADING = "    initializeClasses();\n";
  private static final String CACHE =
      "org.evosuite.runtime.instrumentation.MethodCallReplacementCache";

  private static final String LACKS_AGENT =
      "java.lang.System.getProperty(\"" + Agent.PROPERTY + "\") == null";
  private static final String ADVICE = "\"Run this suite with the JVM flag -javaagent:hmx.jar. ";

  private static final String GUARD =
      guard(LACKS_AGENT, "It relies on HMX's corrections of EvoSuite's stand-ins for the JDK.");

  /** That runtime may start there, and then breaks the classes that it loads. */
  private static final String LEGACY_GUARD =
      guard(
          LACKS_AGENT
              + "\n        && !java.lang.System.getProperty(\"java.version\").startsWith(\"1.\")",
          "By itself, this version of EvoSuite's runtime works on Java 8 alone.");

  private static final String EXPLAINED_START =
      lines(
          "    try {",
          "      startEvoSuite();",
          "    } catch (java.lang.Throwable e) {",
          "      if (" + LACKS_AGENT + ") {",
          "        throw new java.lang.AssertionError(" + ADVICE + "\"",
          "          + \"EvoSuite's runtime cannot start by itself here.\", e);",
          "      }",
          "      throw e;",
          "    }",
          "  }",
          "",
          "  private static void startEvoSuite() {");

  private static final String REAL_CALLS_METHOD =
      lines(
          "  // EvoSuite's stand-ins for these calls give wrong results.",
          "  private static void keepRealCalls() {",
          "    try {",
          "      Object cache = " + CACHE + ".getInstance();",
          "      java.lang.reflect.Field field ="
              + " cache.getClass().getDeclaredField(\"replacementCalls\");",
          "      field.setAccessible(true);",
          "      java.util.Map<?, ?> calls = (java.util.Map<?, ?>) field.get(cache);",
          "      calls.remove(\"java/lang/Object\");",
          "      ((java.util.Map<?, ?>) calls.get(\"java/util/UUID\")).keySet().retainAll(",
          "        java.util.Collections.singleton(\"randomUUID()Ljava/util/UUID;\"));",
          "    } catch (java.lang.ReflectiveOperationException e) {",
          "      throw new java.lang.IllegalStateException(e);",
          "    }",
          "  }",
          "");

  /** Filters the source of each of a suite's files. */
  String addTo(String source) {
    String text = source;
    if (this == REAL_CALLS) {
      text = text.replace("MockUUID.fromString(", "java.util.UUID.fromString(");
    }
    if (!text.contains(SET_UP)) {
      return text;
    }
    String start =
        this == AGENT ? GUARD : Agent.current().host.isLegacy() ? LEGACY_GUARD : EXPLAINED_START;
    text = text.replace(SET_UP, SET_UP + start);
    String members = "";
    if (this == REAL_CALLS && text.contains(LOADING)) {
      members = REAL_CALLS_METHOD;
      text =
          text.replace(
              LOADING,
              "    keepRealCalls();\n" + LOADING + "    " + CACHE + ".resetSingleton();\n");
    }
    int annotation = text.lastIndexOf("  @", text.indexOf(SET_UP));
    return text.substring(0, annotation) + members + text.substring(annotation);
  }

  /** An error is not wrapped, so each version of JUnit reports it once, and as it is. */
  private static String guard(String condition, String reason) {
    return lines(
        "    if (" + condition + ") {",
        "      throw new java.lang.AssertionError(" + ADVICE + "\"",
        "        + \"" + reason + "\");",
        "    }");
  }

  private static String lines(String... lines) {
    return String.join("\n", lines) + "\n";
  }
}
