package hmx.speedups;

import hmx.weave.At;
import hmx.weave.Fields;
import hmx.weave.SpeedUp;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.evosuite.PackageInfo;
import org.evosuite.setup.InheritanceTree;
import org.jgrapht.Graph;

/**
 * The tree of the JDK's types is read line by line, without XStream.
 *
 * <p>All releases ship the same 13 MB of XML, with a tag on each line, and XStream takes a second
 * over it.
 */
@SpeedUp(id = "fast-jdk-tree")
public final class JdkTree {
  private static final String TEXT = "<string>";

  private final InheritanceTree tree = new InheritanceTree();
  private final Map<String, Set<String>> methods = new HashMap<>();
  private final List<String> edgeEnds = new ArrayList<>();
  private final Graph<String, ?> graph =
      Fields.get(InheritanceTree.class, "inheritanceGraph", tree);
  private String section = "";
  private String owner;
  private boolean isInSet;

  private JdkTree() {}

  /** Null leaves it to the host. */
  @At.Shortcut(in = "InheritanceTreeGenerator#readJDKData")
  public static InheritanceTree read() throws IOException, IllegalAccessException {
    InputStream xml = InheritanceTree.class.getResourceAsStream("/JDK_inheritance.xml");
    if (xml == null || PackageInfo.isCurrentlyShaded()) {
      return null;
    }
    JdkTree reader = new JdkTree();
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(xml, StandardCharsets.UTF_8))) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        reader.take(line.trim());
      }
    }
    return reader.finish();
  }

  private void take(String line) {
    if (line.startsWith(TEXT)) {
      takeText(textOf(line));
    } else if (line.startsWith("<source") || line.startsWith("<target")) {
      edgeEnds.add(textOf(line));
    } else if (line.equals("<set>") || line.equals("</set>")) {
      isInSet = line.equals("<set>");
    } else if (line.endsWith("Set>") || line.equals("<analyzedMethods>")) {
      section = line.substring(1, line.length() - 1);
    } else if (line.startsWith("<vertexMap")) {
      section = "vertices";
    }
  }

  private void takeText(String text) {
    if (section.equals("vertices")) {
      graph.addVertex(text);
    } else if (section.equals("interfacesSet")) {
      tree.registerInterface(text);
    } else if (section.equals("abstractClassesSet")) {
      tree.registerAbstractClass(text);
    } else if (isInSet) {
      methods.get(owner).add(text);
    } else {
      owner = text;
      methods.put(owner, new HashSet<>());
    }
  }

  private InheritanceTree finish() throws IllegalAccessException {
    for (int i = 0; i < edgeEnds.size(); i += 2) {
      graph.addEdge(edgeEnds.get(i), edgeEnds.get(i + 1));
    }
    Fields.of(InheritanceTree.class, "analyzedMethods").set(tree, methods);
    return edgeEnds.isEmpty() ? null : tree;
  }

  private static String textOf(String line) {
    String text = line.substring(line.indexOf('>') + 1, line.lastIndexOf('<'));
    return text.indexOf('&') < 0 ? text : text.replace("&lt;", "<").replace("&gt;", ">");
  }
}
