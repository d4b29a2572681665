package hmx.suites.write;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.StringLiteralExpr;
import hmx.suites.plain.Frameworks;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Moves the files that a test names under JUnit's temporary folder. */
final class Folder {
  static final String NAME = "tempDir";

  private static final String HERE = new File("").getAbsolutePath() + File.separator;

  private final Imports imports;
  private final Frameworks frameworks;
  private boolean isUsed;

  Folder(Imports imports, Frameworks frameworks) {
    this.imports = imports;
    this.frameworks = frameworks;
  }

  void moveFilesOf(Body body) {
    List<StringLiteralExpr> texts = new ArrayList<>();
    boolean isFirst = true;
    for (Step step : body.steps) {
      if (step.value().toString().startsWith("FileSystemHandling.")) {
        writeForReal(step, isFirst);
        isFirst = false;
        body.source.manner.throwsChecked = true;
      } else if (!step.isCheck()) {
        texts.addAll(step.code.findAll(StringLiteralExpr.class));
      }
    }
    Set<String> files = body.source.manner.files;
    texts.removeIf(text -> !names(text.asString(), files) && (files.isEmpty() || !isParent(text)));
    // Where the test itself makes a file of a text, an equal one elsewhere is no file's name.
    Set<String> made = new HashSet<>();
    texts.stream()
        .filter(text -> makesFile(text) && !isPrepared(text))
        .forEach(text -> made.add(text.getValue()));
    texts.removeIf(text -> !makesFile(text) && made.contains(text.getValue()));
    if (!body.isCautious(Manner.Caution.STATEMENTS)) {
      renameNoise(texts, body);
    }
    texts.forEach(this::move);
  }

  /** Not every system can have such a name. It stays if the test has it anywhere else. */
  private static void renameNoise(List<StringLiteralExpr> names, Body body) {
    List<StringLiteralExpr> others = new ArrayList<>(body.all(StringLiteralExpr.class));
    others.removeIf(other -> names.stream().anyMatch(name -> name == other));
    Map<String, String> renamed = new HashMap<>();
    for (StringLiteralExpr name : names) {
      String old = name.asString();
      if (!old.matches("[\\w.-]*|.*/.*")
          && others.stream().noneMatch(other -> other.asString().contains(old))) {
        String extension = old.replaceFirst("(?s).*?(\\.\\w+)?\\z", "$1");
        renamed.putIfAbsent(old, "file" + (renamed.size() + 1) + extension);
        name.setString(renamed.get(old));
      }
    }
  }

  List<String> fields() {
    if (!isUsed) {
      return new ArrayList<>();
    } else if (frameworks.isJunit5) {
      return Arrays.asList(
          "  @"
              + imports.use("org.junit.jupiter.api.io.TempDir")
              + " "
              + file()
              + " "
              + NAME
              + ";");
    }
    String rule = imports.use("org.junit.rules.TemporaryFolder");
    return Arrays.asList(
        String.format(
            "  @%s public %s %s = new %2$s();", imports.use("org.junit.Rule"), rule, NAME));
  }

  private static boolean makesFile(StringLiteralExpr text) {
    return text.getParentNode()
        .get()
        .toString()
        .matches("(new (File\\w*|Print\\w+|RandomAccessFile)|Paths?\\.\\w+)\\(.*");
  }

  /** The host fills a file because the code has asked for it by that name. */
  private static boolean isPrepared(StringLiteralExpr text) {
    Node made = text.getParentNode().get().getParentNode().get();
    return made instanceof VariableDeclarator
        && ((VariableDeclarator) made).getNameAsString().startsWith("evoSuiteFile");
  }

  /** An empty one stands for the root, so its path does not tell. */
  private static boolean isParent(StringLiteralExpr text) {
    Node user = text.getParentNode().get();
    return user.toString().startsWith("new File(")
        && Syntax.argumentsOf(user).size() > 1
        && Syntax.placeOf(text) == 0;
  }

  /** Whether the text is one of the files, or a folder above one. */
  private static boolean names(String text, Set<String> files) {
    String path = new File(text).getAbsolutePath();
    return files.stream()
        .map(file -> new File(file).getAbsolutePath())
        .anyMatch(
            file ->
                file.equals(path) || (!text.isEmpty() && file.startsWith(path + File.separator)));
  }

  private void move(StringLiteralExpr text) {
    Node user = text.getParentNode().get();
    String escaped = new StringLiteralExpr().setString(HERE).getValue();
    String name =
        "\""
            + (text.getValue().startsWith(escaped)
                ? text.getValue().substring(escaped.length())
                : text.getValue())
            + "\"";
    String root = NAME + (frameworks.isJunit5 ? "" : ".getRoot()");
    boolean isInFile =
        user instanceof ObjectCreationExpr
            && ((ObjectCreationExpr) user).getTypeAsString().equals(file());
    String file = name.equals("\"\"") ? root : "new " + file() + "(" + root + ", " + name + ")";
    if (isInFile && Syntax.argumentsOf(user).size() == 1 && file.equals(root)) {
      user.replace(Syntax.expression(root));
    } else if (isInFile && Syntax.argumentsOf(user).size() == 1) {
      text.replace(Syntax.expression(name));
      Syntax.argumentsOf(user).add(0, Syntax.expression(root));
    } else if (isInFile && Syntax.placeOf(text) > 0) {
      return;
    } else {
      text.replace(Syntax.expression(isInFile ? file : file + ".getPath()"));
    }
    isUsed = true;
  }

  /** What the host did to its virtual files. */
  private void writeForReal(Step step, boolean isFirst) {
    MethodCallExpr call = step.value().asMethodCallExpr();
    String action = call.getNameAsString();
    if (action.equals("createFolder")) {
      call.replace(Syntax.expression(call.getArgument(0) + ".mkdirs()"));
    } else if (action.startsWith("append")) {
      Expression data = call.getArgument(1);
      String utf8 = ".getBytes(" + imports.use("java.nio.charset.StandardCharsets") + ".UTF_8)";
      String text = action.contains("Line") ? withLineEnd(data) : data.toString();
      String mode =
          isFirst
              ? ""
              : String.format(
                  ", %s.CREATE, %1$s.APPEND", imports.use("java.nio.file.StandardOpenOption"));
      step.code.setExpression(
          Syntax.expression(
              String.format(
                  "%s.write(%s.toPath(), %s%s)",
                  imports.use("java.nio.file.Files"),
                  call.getArgument(0),
                  action.contains("Data") ? text : text + utf8,
                  mode)));
    }
  }

  private static String withLineEnd(Expression text) {
    return text.isStringLiteralExpr()
        ? "\"" + text.asStringLiteralExpr().getValue() + "\\n\""
        : "(" + text + " + \"\\n\")";
  }

  private String file() {
    return imports.use("java.io.File");
  }
}
