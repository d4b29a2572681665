package hmx.fixes.runtime;

import hmx.agent.Agent;
import hmx.weave.At;
import hmx.weave.Fix;
import hmx.weave.Host;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.net.URL;
import java.security.CodeSource;
import java.security.ProtectionDomain;
import java.security.cert.Certificate;

/**
 * JaCoCo reports that a suite covers nothing.
 *
 * <p>JaCoCo knows a class by the checksum of its file, and a suite's class loader changes the file
 * before JaCoCo sees it. So the file is first shown to the JVM's agents as it is, and EvoSuite gets
 * it with JaCoCo's probes in place.
 */
@Fix(id = "jacoco", inSuites = true)
public final class Jacoco implements ClassFileTransformer {
  private static final String AGENT = "org/jacoco/agent/rt/RT.class";

  private static Boolean attached;

  private Jacoco() {}

  /**
   * Whether JaCoCo is in this JVM, which shows only once all agents have started. Must come before
   * EvoSuite's own transformer is added.
   */
  static synchronized boolean listen() {
    if (attached == null) {
      attached = ClassLoader.getSystemResource(AGENT) != null;
      if (attached) {
        // A transformer that can retransform runs after JaCoCo's, whichever agent came first.
        Agent.current().instrumentation.addTransformer(new Jacoco(), true);
      }
    }
    return attached;
  }

  @At.Call(in = "EvoClassLoader#instrumentClass", to = "ClassLoader#getResourceAsStream")
  public static InputStream open(ClassLoader loader, String path) throws IOException {
    URL location = listen() ? loader.getResource(path) : null;
    if (location == null) {
      return loader.getResourceAsStream(path);
    }
    String name = path.substring(0, path.lastIndexOf('.')).replace('/', '.');
    byte[] original = Host.readAll(loader.getResourceAsStream(path));
    return new ByteArrayInputStream(new Rehearsal(loader).show(name, original, location));
  }

  @Override
  public byte[] transform(
      ClassLoader loader, String name, Class<?> redefined, ProtectionDomain domain, byte[] bytes) {
    if (!(loader instanceof Rehearsal)) {
      return null;
    }
    ((Rehearsal) loader).seen = bytes.clone();
    // No class file, so that the JVM stops here and loads no supertypes.
    return new byte[1];
  }

  /** Begins to define one class, only for the agents to see it. */
  private static final class Rehearsal extends ClassLoader {
    private byte[] seen;

    Rehearsal(ClassLoader parent) {
      super(parent);
    }

    byte[] show(String name, byte[] original, URL location) {
      // JaCoCo passes over classes that have no location.
      CodeSource source = new CodeSource(location, (Certificate[]) null);
      try {
        defineClass(name, original, 0, original.length, new ProtectionDomain(source, null));
        return original;
      } catch (ClassFormatError expected) {
        return seen == null ? original : seen;
      }
    }
  }
}
