package hmx.packaging;

import hmx.weave.At;
import hmx.weave.Member;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Writes a module's part of the index of patches as it compiles. Reflection at start-up would load
 * the host too early.
 */
@SupportedAnnotationTypes("hmx.weave.*")
@SupportedOptions({"hmx.host", "hmx.module"})
public final class Declarations extends AbstractProcessor {
  private static final String HOST = "org/evosuite/";
  private static final String VERSION = "(1\\.0\\.6|1\\.1\\.0|1\\.2\\.0)";
  private static final String HOSTS =
      "all|none|releases|development|" + VERSION + "( and later|(, " + VERSION + ")*)";

  private Elements elements;
  private String module;
  private List<String> hostClasses;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latest();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (annotations.isEmpty()) {
      return false;
    }
    elements = processingEnv.getElementUtils();
    Map<String, String> options = processingEnv.getOptions();
    module = options.get("hmx.module");
    try (JarFile host = new JarFile(options.get("hmx.host"));
        Writer index =
            processingEnv
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", module + ".patches")
                .openWriter()) {
      hostClasses =
          host.stream().map(JarEntry::getName).filter(name -> name.startsWith(HOST)).toList();
      for (List<Map<String, String>> rows : read(round).values()) {
        for (Map<String, String> row : rows) {
          index.write(lineOf(row));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return false;
  }

  /** By the class that declares it, each patch's row and then those of its places. */
  private Map<String, List<Map<String, String>>> read(RoundEnvironment round) {
    Map<String, List<Map<String, String>>> patches = new TreeMap<>();
    List<TypeElement> types = new ArrayList<>(ElementFilter.typesIn(round.getRootElements()));
    types.sort(Comparator.comparing(Object::toString));
    for (TypeElement type : types) {
      Map<String, String> whole = valuesOf(type, "Fix.PartOf");
      String owner = whole == null ? type.toString() : whole.get("value");
      List<Map<String, String>> rows = patches.computeIfAbsent(owner, name -> new ArrayList<>());
      for (String kind : List.of("Fix", "SpeedUp", "Seam")) {
        Map<String, String> row = valuesOf(type, kind);
        if (row != null) {
          row.putAll(Map.of("kind", kind, "purpose", purposeOf(type), "module", module));
          rows.add(0, row);
        }
      }
      addPlaces(type, rows);
      type.getEnclosedElements().forEach(member -> addPlaces(member, rows));
    }
    patches.values().removeIf(List::isEmpty);
    patches.forEach(
        (owner, rows) ->
            require(
                rows.get(0).containsKey("id") && rows.size() > 1,
                "a patch needs both a declaration and a hook",
                elements.getTypeElement(owner)));
    return patches;
  }

  private void addPlaces(Element element, List<Map<String, String>> rows) {
    for (Class<?> shape : At.class.getClasses()) {
      Map<String, String> row = valuesOf(element, "At." + shape.getSimpleName());
      if (row == null || !row.containsKey("in")) {
        continue;
      }
      row.putAll(Map.of("at", shape.getSimpleName(), "name", element.getSimpleName().toString()));
      if (element.getAnnotation(At.Only.class) != null) {
        row.putAll(valuesOf(element, "At.Only"));
      }
      require(
          element.getKind().isField() == row.containsKey("was"),
          "this shape does not go here",
          element);
      if (element instanceof ExecutableElement method) {
        row.put("hook", hookOf(method));
      } else if (element instanceof VariableElement field) {
        row.put("constant", (String) field.getConstantValue());
      } else {
        row.putIfAbsent("by", elements.getBinaryName((TypeElement) element).toString());
      }
      row.computeIfPresent("onlyIf", (key, name) -> hookNamed(name, element));
      row.computeIfPresent("having", (key, name) -> resolve(name, element));
      for (String place : row.get("in").split(" or ")) {
        Map<String, String> one = new TreeMap<>(row);
        one.put("in", resolve(place, element));
        rows.add(one);
      }
    }
  }

  private String hookNamed(String name, Element user) {
    Element owner =
        name.contains("#")
            ? elements.getTypeElement(elements.getPackageOf(user) + "." + name.split("#")[0])
            : user.getEnclosingElement();
    for (Element each : owner == null ? List.<Element>of() : owner.getEnclosedElements()) {
      if (each.getSimpleName().contentEquals(name.substring(name.indexOf('#') + 1))) {
        return hookOf((ExecutableElement) each);
      }
    }
    require(false, "there is no hook " + name, user);
    return name;
  }

  private String hookOf(ExecutableElement method) {
    require(
        method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC))
            && method.getEnclosingElement().getModifiers().contains(Modifier.PUBLIC),
        "a hook must be public and static, in a public class",
        method);
    StringBuilder descriptor = new StringBuilder("(");
    StringBuilder sources = new StringBuilder();
    for (VariableElement each : method.getParameters()) {
      descriptor.append(descriptorOf(each.asType()));
      At.Arg place = each.getAnnotation(At.Arg.class);
      String source = each.getAnnotation(At.This.class) != null ? "this" : "next";
      source = each.getAnnotation(At.Field.class) != null ? "." + each.getSimpleName() : source;
      sources.append(' ').append(place == null ? source : place.value());
    }
    String owner = descriptorOf(method.getEnclosingElement().asType()).replaceAll("^L|;", "");
    return String.format(
        "%s %s %s)%s%s",
        owner, method.getSimpleName(), descriptor, descriptorOf(method.getReturnType()), sources);
  }

  private String descriptorOf(TypeMirror type) {
    TypeMirror erased = processingEnv.getTypeUtils().erasure(type);
    return switch (erased.getKind()) {
      case ARRAY -> "[" + descriptorOf(((ArrayType) erased).getComponentType());
      case DECLARED, ERROR -> "L" + textOf(erased).replace('.', '/') + ";";
      case BOOLEAN -> "Z";
      case LONG -> "J";
      default -> erased.getKind().name().substring(0, 1);
    };
  }

  /** Gives the classes of a {@link Member} their whole names. */
  private String resolve(String place, Element user) {
    List<String> owners = new ArrayList<>();
    for (String owner : new Member(place).owners) {
      List<String> found =
          hostClasses.stream()
              .filter(each -> each.endsWith("/" + owner + ".class"))
              .sorted(Comparator.comparingInt(Declarations::depthOf))
              .toList();
      boolean isSure =
          found.isEmpty()
              ? owner.contains("/")
              : found.size() == 1 || depthOf(found.get(0)) < depthOf(found.get(1));
      require(isSure, owner + " must name one class of the host, and names " + found, user);
      owners.add(found.isEmpty() ? HOST + owner : found.get(0).replace(".class", ""));
    }
    return String.join("|", owners) + place.replaceFirst("^[^#]*", "");
  }

  private static int depthOf(String path) {
    return path.split("/").length;
  }

  /** Null if the element lacks that annotation. Blank defaults are left out. */
  private Map<String, String> valuesOf(Element element, String annotation) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (mirror.getAnnotationType().toString().equals("hmx.weave." + annotation)) {
        Map<String, String> values = new TreeMap<>();
        elements
            .getElementValuesWithDefaults(mirror)
            .forEach(
                (key, value) ->
                    values.put(key.getSimpleName().toString(), textOf(value.getValue())));
        values.values().removeIf(text -> text.matches("|0|false|hmx\\.weave\\.\\w+"));
        require(values.getOrDefault("hosts", "all").matches(HOSTS), "unknown hosts", element);
        return values;
      }
    }
    return null;
  }

  private String textOf(Object value) {
    if (value instanceof List<?> all) {
      return all.stream()
          .map(each -> textOf(((AnnotationValue) each).getValue()))
          .collect(Collectors.joining(" or "));
    }
    return value instanceof DeclaredType type
        ? elements.getBinaryName((TypeElement) type.asElement()).toString()
        : value.toString();
  }

  /** The first paragraph of its comment, as Markdown. */
  private String purposeOf(TypeElement type) {
    String comment = elements.getDocComment(type);
    require(comment != null, "a patch needs a comment that says what it is for", type);
    String first = String.valueOf(comment).split("<p>")[0].trim().replaceAll("\\s+", " ");
    return first.replaceAll("\\{@(?:code|link) (.*?)}", "`$1`");
  }

  private static String lineOf(Map<String, String> row) {
    return row.entrySet().stream()
        .map(field -> field.toString().replace('\n', '\r'))
        .collect(Collectors.joining("\t", "", "\n"));
  }

  private void require(boolean holds, String message, Element element) {
    if (!holds) {
      processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, message, element);
    }
  }
}
