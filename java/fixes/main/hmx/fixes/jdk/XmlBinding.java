package hmx.fixes.jdk;

import hmx.weave.At;
import hmx.weave.Condition;
import hmx.weave.Fix;
import hmx.weave.Host;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Map;

/**
 * {@code -continuous} and the Maven plugin crash before they save their tests, for want of JAXB.
 *
 * <p>The JAXB implementation that left the JDK in 11, with which {@code -continuous} keeps its
 * records. It lies in a folder of this jar, where it is on nobody's class path.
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
      throws ReflectiveOperationException, MalformedURLException {
    if (loader == null) {
      URL jar = XmlBinding.class.getProtectionDomain().getCodeSource().getLocation();
      loader = new XmlBinding(new URL("jar:" + jar + "!/hmx/jaxb/"));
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

  static final class Lacking implements Condition {
    @Override
    public boolean holds(Host host) {
      return !Host.has(FACTORY.replace('.', '/')) || !Host.has("javax/activation/DataSource");
    }
  }
}
