package hmx.fixes.jdk;

import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Fix;
import hmx.weave.Host;
import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * {@code -continuous} and the Maven plugin crash before they save their tests, for want of JAXB.
 *
 * <p>The JAXB implementation that left the JDK in 11, with which {@code -continuous} keeps its
 * records. It lies in an archive inside this jar, where it is on nobody's class path.
 */
@Fix(id = "xml-binding", minJdk = 9, when = XmlBinding.Lacking.class)
public final class XmlBinding extends URLClassLoader {
  private static final String FACTORY = "com.sun.xml.bind.v2.ContextFactory";

  private static XmlBinding loader;

  private XmlBinding(URL folder) {
    super(new URL[] {folder}, XmlBinding.class.getClassLoader());
  }

  @At.Call(in = "StorageManager", to = "JAXBContext#newInstance(Class[])", expect = 2)
  public static synchronized Object newContext(Class<?>[] types)
      throws ReflectiveOperationException, IOException {
    if (loader == null) {
      loader = new XmlBinding(new URL("hmx", null, -1, "/", new Entries()));
    }
    return loader
        .loadClass(FACTORY)
        .getMethod("createContext", Class[].class, Map.class)
        .invoke(null, types, Collections.emptyMap());
  }

  /** Ours first, since a host may have a part of JAXB. */
  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (findLoadedClass(name) == null && findResource(name.replace('.', '/') + ".class") != null) {
      return findClass(name);
    }
    return super.loadClass(name, resolve);
  }

  /** Serves the archive from memory, as a folder. */
  private static final class Entries extends URLStreamHandler {
    private final Map<String, byte[]> files = new HashMap<>();

    Entries() throws IOException {
      try (ZipInputStream in =
          new ZipInputStream(XmlBinding.class.getResourceAsStream("/hmx/jaxb.zip"))) {
        for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
          InputStream file =
              new FilterInputStream(in) {
                @Override
                public void close() {
                  // The next entry follows.
                }
              };
          files.put("/" + entry.getName(), Host.readAll(file));
        }
      }
    }

    @Override
    protected URLConnection openConnection(URL file) throws IOException {
      byte[] bytes = files.get(URI.create(file.getPath()).getPath());
      if (bytes == null) {
        throw new FileNotFoundException(file.getPath());
      }
      return new URLConnection(file) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() {
          return new ByteArrayInputStream(bytes);
        }
      };
    }
  }

  static final class Lacking implements Condition {
    @Override
    public boolean holds(Host host) {
      return !Host.has(FACTORY.replace('.', '/')) || !Host.has("javax/activation/DataSource");
    }
  }
}
