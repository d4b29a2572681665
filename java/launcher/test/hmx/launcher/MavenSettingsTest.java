package hmx.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only reads settings: no test here opens a connection. */
class MavenSettingsTest {
  private static final String CENTRAL = "https://repo.maven.apache.org/maven2/";
  private static final String MIRROR = "https://mirror.example/maven/";

  private final Map<String, String> environment = new HashMap<>(Map.of("CACHE", "/cache/$1"));
  private final Properties system = new Properties();

  @TempDir private Path folder;

  @Test
  void hasMavensDefaultsWithoutAFile() throws Exception {
    MavenSettings settings = load();

    assertThat(settings.localRepository()).isEqualTo(folder.resolve(".m2/repository"));
    assertThat(settings.offline()).isFalse();
    assertThat(settings.central()).hasToString(CENTRAL);
  }

  @Test
  void takesABlankFileAsNoSettings() throws Exception {
    assertThat(read(" \r\n", StandardCharsets.UTF_8).central()).hasToString(CENTRAL);
  }

  @Test
  void fillsInVariablesAndTrims() throws Exception {
    MavenSettings settings =
        settings("<localRepository>\n ${env.CACHE}${user.home} </localRepository>");

    assertThat(settings.localRepository()).hasToString("/cache/$1" + folder);
  }

  @Test
  void prefersTheSystemPropertyToTheUserAndTheUserToTheInstallation() throws Exception {
    MavenSettings settings =
        settings(
            "<localRepository>/user</localRepository>",
            "<localRepository>/all</localRepository><offline>TRUE</offline>" + mirrorOf("*"));

    assertThat(settings.localRepository()).hasToString("/user");
    assertThat(settings.offline()).isTrue();
    assertThat(settings.central()).hasToString(MIRROR);

    system.put("maven.repo.local", "/property");
    assertThat(load().localRepository()).hasToString("/property");
  }

  @ParameterizedTest
  @CsvSource({
    "central, true",
    "*, true",
    "external:*, true",
    "'other, central', true",
    "'*,!other', true",
    "'*,!central', false",
    "external:http:*, false",
    "other, false"
  })
  void followsMirrorOf(String pattern, boolean mirrored) throws Exception {
    assertThat(settings(mirrorOf(pattern)).central()).hasToString(mirrored ? MIRROR : CENTRAL);
  }

  @Test
  void prefersTheMirrorThatNamesCentral() throws Exception {
    String catchAll =
        mirrorOf("*").replace("mirror.example", "other.example").replace(">m<", ">all<");

    assertThat(settings(catchAll, mirrorOf("central")).central()).hasToString(MIRROR);
  }

  @ParameterizedTest
  @CsvSource({"work, " + MIRROR, "home, " + CENTRAL})
  void takesCentralsAddressFromAnActiveProfile(String active, String address) throws Exception {
    MavenSettings settings =
        settings(
            """
            <profiles><profile><id>work</id><repositories>
              <repository><id>central</id><url>%s</url></repository>
            </repositories></profile></profiles>
            <activeProfiles><activeProfile>%s</activeProfile></activeProfiles>\
            """
                .formatted(MIRROR, active));

    assertThat(settings.central()).hasToString(address);
  }

  @ParameterizedTest
  @CsvSource({
    "'', true",
    "<protocol>https</protocol>, true",
    "<protocol>socks5</protocol>, false",
    "<active>false</active>, false",
    "<nonProxyHosts>localhost|*.APACHE.org</nonProxyHosts>, false",
    "<nonProxyHosts>apache.org</nonProxyHosts>, true"
  })
  void choosesTheProxyAsMavenDoes(String detail, boolean used) throws Exception {
    MavenSettings settings =
        settings("<proxies><proxy><host>proxy.example</host>" + detail + "</proxy></proxies>");

    assertThat(settings.central())
        .hasToString(CENTRAL + (used ? " through the proxy proxy.example:8080" : ""));
  }

  @Test
  void neverShowsAPasswordThatIsPartOfTheAddress() throws Exception {
    assertThat(settings(mirrorOf("*").replace("//", "//me:secret@")).central()).hasToString(MIRROR);
  }

  @ParameterizedTest(name = "saved as {0}, declared as {1}, mark: {2}")
  @CsvSource({
    "UTF-8, UTF-8, true",
    "UTF-8, UTF-16, false",
    "UTF-16LE, UTF-8, true",
    "UTF-16BE, UTF-16, true",
    "UTF-16LE, UTF-16, false",
    "UTF-32LE, UTF-8, true",
    "windows-1252, windows-1252, false"
  })
  void readsAFileAsEditorsSaveIt(String saved, String declared, boolean mark) throws Exception {
    String text =
        "%s<?xml version='1.0' encoding='%s'?>\r\n<settings>\r\n%s\r\n</settings>\r\n"
            .formatted(mark ? "\uFEFF\r\n" : "", declared, mirrorOf("*").replace("maven", "dépôt"));

    assertThat(read(text, Charset.forName(saved)).central())
        .hasToString("https://mirror.example/dépôt/");
  }

  @Test
  void mindsAnUndeclaredEncodingOnlyInAValueThatItNeeds() throws Exception {
    String text = "<settings><!-- é --><localRepository>/é</localRepository></settings>";
    MavenSettings settings = read(text, StandardCharsets.ISO_8859_1);

    assertThat(settings.central()).hasToString(CENTRAL);
    assertThatThrownBy(settings::localRepository)
        .hasMessageContainingAll("<localRepository>", "save it as UTF-8");
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          <mirrors> | line 3:
          <proxies><proxy/></proxies> | proxies.proxy.host
          <proxies><proxy><host>h</host><port>99999</port></proxy></proxies> | up to 65535
          <proxies><proxy><host>h</host><port>http</port></proxy></proxies> | up to 65535
          <proxies><proxy><host>${env.NONE}</host></proxy></proxies> | ${env.NONE}, which is not set
          <mirrors><mirror><id>m</id><mirrorOf>*</mirrorOf><url>a</url></mirror></mirrors> | https:
          <mirrors><mirror><id>m</id><mirrorOf>*</mirrorOf></mirror></mirrors> | mirror.url
          """)
  void namesTheFileAndTheMistake(String content, String complaint) {
    assertThatThrownBy(() -> settings(content).central())
        .isInstanceOf(LaunchException.class)
        .hasMessageContainingAll("settings.xml", complaint, "EVOSUITE_JAR");
  }

  @Test
  void showsNoPasswordFromAFileThatItCannotParse() {
    assertThatThrownBy(() -> settings("<servers><server><password>s3cret&x y</password>"))
        .hasMessageContaining("line 2")
        .hasMessageNotContaining("s3cret");
  }

  @Test
  void aUsersMirrorReplacesTheInstallationsOfTheSameId() throws Exception {
    String insecure = profile("work", "http://nexus.example/");
    String blocker =
        mirrorOf("external:http:*")
            .replace(">m<", ">maven-default-http-blocker<")
            .replace("</mirror>", "<blocked>true</blocked></mirror>");
    String profiles = "<profiles>" + insecure + "</profiles>";

    assertThatThrownBy(() -> settings(profiles, blocker).central())
        .hasMessageContaining("'maven-default-http-blocker' blocks");
    assertThat(settings(profiles + blocker.replace("external:http:*", "none"), blocker).central())
        .hasToString("http://nexus.example/");
  }

  @Test
  void theLastActiveProfileDefinesCentral() throws Exception {
    String profiles =
        "<profiles>%s%s</profiles>"
            .formatted(profile("first", "https://first.example/"), profile("last", MIRROR));

    assertThat(settings(profiles).central()).hasToString(MIRROR);
    environment.put("MAVEN_ARGS", "-P !last");
    assertThat(load().central()).hasToString("https://first.example/");
  }

  @Test
  void acceptsTheEntitiesOfHtml() throws Exception {
    String named = mirrorOf("*").replace("<url>", "<name>Our&nbsp;d&eacute;p&ocirc;t</name><url>");

    assertThat(settings(named).central()).hasToString(MIRROR);
  }

  @Test
  void takesTheLocalRepositoryFromMavensOptionsInMavensOrder() throws Exception {
    settings("<localRepository>/settings</localRepository>");

    write(".mvn/jvm.config", "-Xmx1g -Dmaven.repo.local=/jvm -ea");
    assertThat(load().localRepository()).hasToString("/jvm");
    environment.put("MAVEN_OPTS", "-Xmx1g -Dmaven.repo.local=/opts");
    assertThat(load().localRepository()).hasToString("/opts");
    write(".mvn/maven.config", "\uFEFF-B\r\n-Dmaven.repo.local=/my config\r\n# -o\r\n");
    assertThat(load().localRepository()).hasToString("/my config");
    assertThat(load().offline()).isFalse();
    environment.put("MAVEN_ARGS", "--offline --define maven.repo.local=/args verify");
    assertThat(load().localRepository()).hasToString("/args");
    assertThat(load().offline()).isTrue();
    system.put("maven.repo.local", "/launcher");
    assertThat(load().localRepository()).hasToString("/launcher");
  }

  @Test
  void mavensHomeMovesWithItsJvmFlag() throws Exception {
    environment.put("MAVEN_OPTS", "-Duser.home=/elsewhere");

    assertThat(load().localRepository()).hasToString("/elsewhere/.m2/repository");
  }

  @Test
  void readsTheSettingsThatTheProjectNames() throws Exception {
    write(".mvn/maven.config", "--settings\n${session.rootDirectory}/ci.xml\n");
    assertThatThrownBy(this::load).hasMessageContainingAll("--settings", "ci.xml", "not a file");

    write("ci.xml", "<settings>" + mirrorOf("*") + "</settings>");
    assertThat(load().central()).hasToString(MIRROR);
  }

  private static String profile(String id, String central) {
    return """
    <profile><id>%s</id><activation><activeByDefault>true</activeByDefault></activation>
      <repositories><repository><id>central</id><url>%s</url></repository></repositories>
    </profile>\
    """
        .formatted(id, central);
  }

  private static String mirrorOf(String pattern) {
    return """
    <mirrors><mirror>
      <id>m</id><mirrorOf>%s</mirrorOf><url>https://mirror.example/maven</url>
    </mirror></mirrors>\
    """
        .formatted(pattern);
  }

  /** The user's settings, and then perhaps the installation's. */
  private MavenSettings settings(String... contents) throws IOException, LaunchException {
    List<String> files = List.of(".m2/settings.xml", "maven/conf/settings.xml");
    for (int i = 0; i < contents.length; i++) {
      write(files.get(i), "<settings>\n" + contents[i] + "\n</settings>");
    }
    return load();
  }

  private MavenSettings read(String text, Charset charset) throws IOException, LaunchException {
    Files.writeString(write(".m2/settings.xml", ""), text, charset);
    return load();
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  private MavenSettings load() throws LaunchException {
    system.put("user.home", folder.toString());
    environment.put("MAVEN_HOME", folder.resolve("maven").toString());
    return new MavenSettings(new MavenOptions(folder.resolve("module"), environment, system));
  }
}
