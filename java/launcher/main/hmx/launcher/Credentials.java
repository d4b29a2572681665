package hmx.launcher;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.settings.Server;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** What a {@code <server>} of settings.xml adds to a request. */
final class Credentials {
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final boolean encrypted;

  /** The URL's own {@code user:password} may be null. */
  Credentials(Server server, String userInfo) {
    String username = Objects.toString(server.getUsername(), "");
    String password = Objects.toString(server.getPassword(), "");
    encrypted = password.matches("(?s).*\\{.+}.*") && !password.contains("${");
    String login = username.isEmpty() ? userInfo : username + ":" + password;
    if (login != null) {
      byte[] bytes = login.getBytes(StandardCharsets.UTF_8);
      headers.put("Authorization", "Basic " + Base64.getEncoder().encodeToString(bytes));
    }
    Xpp3Dom configuration = (Xpp3Dom) server.getConfiguration();
    if (configuration != null && configuration.getChild("httpHeaders") != null) {
      for (Xpp3Dom header : configuration.getChild("httpHeaders").getChildren("property")) {
        headers.put(text(header.getChild("name")), text(header.getChild("value")));
      }
    }
  }

  private static String text(Xpp3Dom element) {
    return element == null ? "" : Objects.toString(element.getValue(), "");
  }

  Map<String, String> headers() {
    return headers;
  }

  /** What to do when the repository with this id has refused us. */
  String advice(String id) {
    if (encrypted) {
      return "let Maven download it, since only Maven can decrypt your password:"
          + " mvn dependency:get -Dartifact=org.evosuite:evosuite-master:1.0.6 -Dtransitive=false";
    }
    return "the <server> with <id>" + id + "</id> needs a valid <username> and <password>";
  }
}
