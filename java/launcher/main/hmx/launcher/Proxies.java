package hmx.launcher;

import java.io.IOException;
import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.URL;
import java.net.URLConnection;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.maven.settings.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.util.repository.DefaultProxySelector;

/** Opens connections through the proxy of settings.xml that Maven would take. */
final class Proxies {
  private final DefaultProxySelector selector = new DefaultProxySelector();
  private final Map<Object, Proxy> settings = new IdentityHashMap<>();

  void add(Proxy proxy) {
    org.eclipse.aether.repository.Proxy choice =
        new org.eclipse.aether.repository.Proxy(
            proxy.getProtocol(), proxy.getHost(), proxy.getPort());
    selector.add(
        choice, Objects.toString(proxy.getNonProxyHosts(), "").replaceAll("\\s*[|,]\\s*", "|"));
    settings.put(choice, proxy);
  }

  URLConnection open(URL url) throws IOException {
    Proxy proxy = select(url.toString());
    if (proxy == null) {
      // Without any in the settings, the JVM's own proxy properties apply.
      return settings.isEmpty()
          ? url.openConnection()
          : url.openConnection(java.net.Proxy.NO_PROXY);
    }
    if (proxy.getUsername() != null) {
      // The JDK withholds a password from an HTTPS tunnel's proxy unless told; Maven sends it.
      System.setProperty("jdk.http.auth.tunneling.disabledSchemes", "");
      Authenticator.setDefault(new Login(proxy));
    }
    InetSocketAddress address = new InetSocketAddress(proxy.getHost(), proxy.getPort());
    return url.openConnection(new java.net.Proxy(java.net.Proxy.Type.HTTP, address));
  }

  /** Empty for a direct connection. */
  String describeWayTo(String url) {
    Proxy proxy = select(url);
    return proxy == null ? "" : " through the proxy " + proxy.getHost() + ":" + proxy.getPort();
  }

  private Proxy select(String url) {
    return settings.get(selector.getProxy(new RemoteRepository.Builder("", "", url).build()));
  }

  private static final class Login extends Authenticator {
    private final Proxy proxy;
    private boolean tried;

    Login(Proxy proxy) {
      this.proxy = proxy;
    }

    @Override
    protected PasswordAuthentication getPasswordAuthentication() {
      // The JDK would try a wrong password twenty times, which locks accounts.
      if (tried || getRequestorType() != RequestorType.PROXY) {
        return null;
      }
      tried = true;
      return new PasswordAuthentication(
          proxy.getUsername(), Objects.toString(proxy.getPassword(), "").toCharArray());
    }
  }
}
