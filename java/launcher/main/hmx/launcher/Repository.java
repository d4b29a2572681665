package hmx.launcher;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.Map;

/** Maven Central or what stands in for it, and the way to reach it. */
final class Repository {
  static final int MAX_PORT = 65_535;

  private static final int TIMEOUT_MILLIS = 60_000;
  private static final int MAX_REDIRECTS = 10;

  private final String id;
  private final URI base;
  private final Credentials credentials;
  private final Proxies proxies;

  /** The base ends in a slash. */
  Repository(String id, URI base, Credentials credentials, Proxies proxies) {
    this.id = id;
    this.base = base;
    this.credentials = credentials;
    this.proxies = proxies;
  }

  /** A connection that is ready to deliver the file. */
  URLConnection open(String path) throws IOException {
    URI address = base.resolve(path);
    if (address.getScheme().equalsIgnoreCase("file")) {
      return address.toURL().openConnection();
    }
    // Redirects are followed here, because each host has its own proxy and credentials.
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      HttpURLConnection connection = request(address.toURL());
      int status = connection.getResponseCode();
      if (status == HttpURLConnection.HTTP_OK) {
        return connection;
      }
      String location = connection.getHeaderField("Location");
      connection.disconnect();
      if (status / 100 != 3 || location == null) {
        throw new IOException(explain(status));
      }
      address = redirect(address, location);
    }
    throw new IOException("the server keeps redirecting");
  }

  /** The address, without any password in it, and the proxy. */
  @Override
  public String toString() {
    return withoutUserInfo(base.toString()) + proxies.describeWayTo(base.toString());
  }

  static String withoutUserInfo(String url) {
    return url.replaceFirst("//[^/]*@", "//");
  }

  private HttpURLConnection request(URL url) throws IOException {
    if (url.getPort() > MAX_PORT) {
      throw new IOException("there is no port " + url.getPort());
    }
    HttpURLConnection http = (HttpURLConnection) proxies.open(url);
    http.setConnectTimeout(TIMEOUT_MILLIS);
    http.setReadTimeout(TIMEOUT_MILLIS);
    http.setInstanceFollowRedirects(false);
    if (origin(url).equalsIgnoreCase(origin(base.toURL()))) {
      for (Map.Entry<String, String> header : credentials.headers().entrySet()) {
        try {
          http.setRequestProperty(header.getKey(), header.getValue());
        } catch (IllegalArgumentException e) {
          throw new IOException("the header " + header.getKey() + " has a line break in it", e);
        }
      }
    }
    return http;
  }

  private static String origin(URL url) {
    int port = url.getPort() < 0 ? url.getDefaultPort() : url.getPort();
    return url.getProtocol() + "://" + url.getHost() + ":" + port;
  }

  private static URI redirect(URI from, String location) throws IOException {
    try {
      URI to = from.resolve(location.replace(" ", "%20"));
      if (to.getScheme().matches("(?i)https?")) {
        return to;
      }
      throw new IOException("the server redirects to " + location + ", which is not HTTP");
    } catch (IllegalArgumentException e) {
      throw new IOException("the server redirects to " + location + ", which is no address", e);
    }
  }

  private String explain(int status) {
    String answer = "the answer was HTTP " + status;
    switch (status) {
      case HttpURLConnection.HTTP_UNAUTHORIZED:
      case HttpURLConnection.HTTP_FORBIDDEN:
        return answer + ", so " + credentials.advice(id);
      case HttpURLConnection.HTTP_PROXY_AUTH:
        return answer + ", so the <proxy> needs a valid <username> and plain <password>";
      case HttpURLConnection.HTTP_NOT_FOUND:
        return answer + ", so that repository does not have it";
      default:
        return answer;
    }
  }
}
