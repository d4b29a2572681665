package hmx.e2e.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import hmx.e2e.support.Command;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.Outcome;
import hmx.e2e.support.Slow;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Downloads by way of the servers, logins and proxies in settings.xml. */
class MirrorAndProxyTest {
  private static final String PASSWORD = "open sesame";
  private static final String LOGIN =
      "<username>builder</username><password>${env.PASSWORD}</password>";
  private static final String AUTHORIZATION =
      "Basic "
          + Base64.getEncoder()
              .encodeToString(("builder:" + PASSWORD).getBytes(StandardCharsets.UTF_8));
  private static final String SERVER =
      """
      <servers><server><id>ours</id>%s<configuration><httpHeaders>
        <property><name>Job-Token</name><value>token</value></property>
      </httpHeaders></configuration></server></servers>\
      """
          .formatted(LOGIN);

  @TempDir private Path folder;

  @Test
  void logsInAtTheMirrorButNotWhereItRedirects() throws IOException {
    try (Mirror storage = Mirror.answering(Mirror::sendJar);
        Mirror mirror =
            Mirror.answering(
                exchange -> {
                  String location = storage.url() + "/" + Mirror.JAR_PATH;
                  exchange.getResponseHeaders().set("Location", location);
                  exchange.sendResponseHeaders(302, -1);
                })) {
      MavenUser user = new MavenUser(folder, mirror.url(), SERVER);

      user.assertGotJar(user.askForJar().env("PASSWORD", PASSWORD).run());
      assertThat(mirror.headers("Authorization")).containsExactly(AUTHORIZATION);
      assertThat(mirror.headers("Job-Token")).containsExactly("token");
      assertThat(storage.headers("Authorization")).containsOnlyNulls();
      assertThat(storage.headers("Job-Token")).containsOnlyNulls();
    }
  }

  @ParameterizedTest
  @CsvSource({"mistyped, <id>ours</id>", "{COQLCE6DU6GtcS5P=}, mvn dependency:get"})
  void explainsARefusedLoginWithoutShowingIt(String password, String cure) throws IOException {
    try (Mirror mirror = Mirror.answering(exchange -> exchange.sendResponseHeaders(401, -1))) {
      Outcome outcome =
          new MavenUser(folder, mirror.url(), SERVER).askForJar().env("PASSWORD", password).run();

      outcome.assertRefused("HTTP 401", cure);
      assertThat(outcome.output()).doesNotContain(password);
    }
  }

  @Slow
  @Test
  void tunnelsHttpsThroughAProxyThatWantsALogin() throws Exception {
    Path keys = selfSignedKey();
    String[] trust = {
      "-Djavax.net.ssl.trustStore=" + keys, "-Djavax.net.ssl.trustStorePassword=" + PASSWORD
    };
    try (Mirror mirror = Mirror.secure(keys, PASSWORD);
        Tunnel proxy = new Tunnel(mirror.address(), AUTHORIZATION)) {
      String settings =
          "<proxies><proxy><host>127.0.0.1</host><port>%d</port>%s</proxy></proxies>"
              .formatted(proxy.port(), LOGIN);
      MavenUser user = new MavenUser(folder, mirror.url(), settings);

      user.askForJar(trust).env("PASSWORD", "mistyped").run().assertRefused("407", "<password>");
      assertThat(proxy.logins()).as("tries of the wrong password").isOne();

      user.askForJar().env("PASSWORD", PASSWORD).run().assertRefused("javax.net.ssl.trustStore");

      user.assertGotJar(user.askForJar(trust).env("PASSWORD", PASSWORD).run());
      assertThat(mirror.headers("Proxy-Authorization")).containsOnlyNulls();
    }
  }

  @Test
  void copiesFromAMirrorThatIsAFolder() {
    Path mirror = folder.resolve("shared drive");
    Disk.copy(Host.central().jar(), mirror.resolve(Mirror.JAR_PATH));
    MavenUser user = new MavenUser(folder, "file://" + mirror, "");

    user.assertGotJar(user.askForJar().run());
  }

  private Path selfSignedKey() {
    Path keys = folder.resolve("keys.p12");
    Command.of(Jdk.current().home().resolve("bin/keytool"), "-genkeypair", "-keyalg", "EC")
        .args("-keystore", keys, "-storepass", PASSWORD)
        .args("-dname", "CN=mirror", "-ext", "san=ip:127.0.0.1")
        .run()
        .assertSucceeded();
    return keys;
  }
}
