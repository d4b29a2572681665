package hmx.launcher;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.settings.Mirror;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Proxy;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsProblem;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;

/** What Maven's settings, as its own library reads them, say about getting a file from Central. */
final class MavenSettings {
  private static final String CENTRAL_ID = "central";
  private static final String CENTRAL_URL = "https://repo.maven.apache.org/maven2/";
  private static final String NO_SETTINGS = "<settings/>";
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{[^}]+}");

  private final MavenOptions options;
  private final Settings settings;
  private final boolean offline;

  /** Once they are merged, a value no longer tells which of them it came from. */
  private final StringJoiner files = new StringJoiner(" or ");

  MavenSettings(MavenOptions options) throws LaunchException {
    this.options = options;
    String user = read(options.userSettings);
    String global = read(options.globalSettings);
    settings = merge(user, global);
    // Maven's merge drops the installation's <offline>, but nobody writes that to get a download.
    offline =
        options.offline
            || settings.isOffline()
            || (!user.contains("<offline>") && merge(global, NO_SETTINGS).isOffline());
  }

  static MavenSettings ofThisUser() throws LaunchException {
    Map<String, String> environment = new HashMap<>(System.getenv());
    // Windows spells it Path, which only this look-up allows for.
    environment.put("PATH", Objects.toString(System.getenv("PATH"), ""));
    return new MavenSettings(
        new MavenOptions(Paths.get("").toAbsolutePath(), environment, System.getProperties()));
  }

  Path localRepository() throws LaunchException {
    String folder = options.properties.getProperty("maven.repo.local", "");
    if (folder.isEmpty()) {
      folder = checked("<localRepository>", settings.getLocalRepository());
    }
    return folder.isEmpty()
        ? Paths.get(options.properties.getProperty("user.home"), ".m2", "repository")
        : Paths.get(folder);
  }

  boolean offline() {
    return offline;
  }

  /** Central's mirror, else the address that an active profile gives Central, else Central. */
  Repository central() throws LaunchException {
    RemoteRepository central =
        new RemoteRepository.Builder(CENTRAL_ID, "default", centralUrl()).build();
    DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
    for (Mirror mirror : settings.getMirrors()) {
      mirrors.add(
          mirror.getId(),
          mirror.getUrl(),
          mirror.getLayout(),
          false,
          mirror.isBlocked(),
          mirror.getMirrorOf().replaceAll("\\s*,\\s*", ","),
          mirror.getMirrorOfLayouts());
    }
    RemoteRepository mirror = mirrors.getMirror(central);
    RemoteRepository source = mirror == null ? central : mirror;
    if (source.isBlocked()) {
      throw problem("the mirror '" + source.getId() + "' blocks Maven Central");
    }
    URI address = addressOf(checked("<url>", source.getUrl()));
    Server server = settings.getServer(source.getId());
    Credentials credentials =
        new Credentials(server == null ? new Server() : server, address.getUserInfo());
    return new Repository(source.getId(), address, credentials, proxies());
  }

  /** Of several active profiles, the last has its way. */
  private String centralUrl() {
    String url = CENTRAL_URL;
    for (Profile profile : settings.getProfiles()) {
      for (org.apache.maven.settings.Repository repository : profile.getRepositories()) {
        if (CENTRAL_ID.equals(repository.getId()) && isActive(profile)) {
          url = repository.getUrl();
        }
      }
    }
    return url;
  }

  private boolean isActive(Profile profile) {
    String id = profile.getId();
    if (options.profiles.contains("!" + id) || options.profiles.contains("-" + id)) {
      return false;
    }
    return options.profiles.contains(id)
        || settings.getActiveProfiles().contains(id)
        || (profile.getActivation() != null && profile.getActivation().isActiveByDefault());
  }

  private Proxies proxies() throws LaunchException {
    Proxies proxies = new Proxies();
    for (Proxy proxy : settings.getProxies()) {
      if (proxy.isActive()) {
        checked("<host>", proxy.getHost());
        if (proxy.getPort() < 1 || proxy.getPort() > Repository.MAX_PORT) {
          throw problem("the <port> of the proxy " + proxy.getHost() + " is no number up to 65535");
        }
        proxies.add(proxy);
      }
    }
    return proxies;
  }

  private URI addressOf(String url) throws LaunchException {
    String complaint = "the <url> '" + Repository.withoutUserInfo(url) + "' ";
    if (!url.matches("(?i)(https?://[^/]|file:/).*")) {
      throw problem(complaint + "does not start with https://, http:// or file:/");
    }
    try {
      return new URI(url.replace(" ", "%20") + (url.endsWith("/") ? "" : "/"));
    } catch (URISyntaxException e) {
      throw problem(complaint + "is no address: " + e.getReason());
    }
  }

  /** Maven keeps an unknown variable as text, which in a path or an address is never right. */
  private String checked(String tag, String value) throws LaunchException {
    String text = Objects.toString(value, "");
    Matcher variable = VARIABLE.matcher(text);
    if (variable.find()) {
      throw problem(tag + " uses " + variable.group() + ", which is not set");
    }
    if (text.contains(TextFile.UNDECODABLE)) {
      throw problem(tag + " has a character in another encoding than the file's; save it as UTF-8");
    }
    return text;
  }

  /** The request takes text only through a type that is deprecated. */
  @SuppressWarnings("deprecation")
  private Settings merge(String user, String global) throws LaunchException {
    SettingsBuildingRequest request =
        new DefaultSettingsBuildingRequest()
            .setSystemProperties(options.properties)
            .setUserSettingsSource(
                new org.apache.maven.settings.building.StringSettingsSource(
                    user, String.valueOf(options.userSettings)))
            .setGlobalSettingsSource(
                new org.apache.maven.settings.building.StringSettingsSource(
                    global, String.valueOf(options.globalSettings)));
    try {
      return new DefaultSettingsBuilderFactory()
          .newInstance()
          .build(request)
          .getEffectiveSettings();
    } catch (SettingsBuildingException e) {
      throw firstError(e);
    }
  }

  private String read(Path file) throws LaunchException {
    String text = file != null && Files.exists(file) ? TextFile.read(file) : "";
    if (text.trim().isEmpty()) {
      return NO_SETTINGS;
    }
    files.add(file.toString());
    // The declaration has done its job, and may name another encoding than the text has now.
    return text.replaceFirst("^(\\s*)<\\?xml\\s[^>]*>", "$1");
  }

  private LaunchException firstError(SettingsBuildingException failure) {
    for (SettingsProblem problem : failure.getProblems()) {
      if (problem.getSeverity() != SettingsProblem.Severity.WARNING) {
        // The parser's message ends with the text that it last read, which may be a password.
        String reason =
            problem
                .getMessage()
                .replace("Non-parseable settings " + problem.getSource() + ": ", "")
                .replaceFirst("(?s)\\s*(\\(position:|\\S+ seen \\.\\.\\.).*", "");
        String line = problem.getLineNumber() > 0 ? "line " + problem.getLineNumber() + ": " : "";
        return TextFile.problem(problem.getSource(), line + reason);
      }
    }
    return problem(failure.getMessage());
  }

  private LaunchException problem(String description) {
    return TextFile.problem(files, description);
  }
}
