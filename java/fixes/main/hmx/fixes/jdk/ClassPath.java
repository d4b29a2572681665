package hmx.fixes.jdk;

import hmx.weave.At;
import hmx.weave.Fix;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;

/**
 * {@code ClassCastException} at the start on 1.0.6. Later versions leave the project off the
 * master's class path, so some classes end in "Cannot inform master" and no statistics, and on
 * 1.1.0 {@code -continuous} finds no classes.
 */
@Fix(id = "class-path", minJdk = 9)
public final class ClassPath {
  private ClassPath() {}

  /** The method behind {@code appendToSystemClassLoaderSearch}, which itself refuses folders. */
  @At.Body(in = "ClassPathHacker#addURL")
  public static void appendToClassPath(URL entry) throws IOException {
    ClassLoader loader = ClassLoader.getSystemClassLoader();
    try {
      Method append =
          loader.getClass().getDeclaredMethod("appendToClassPathForInstrumentation", String.class);
      append.setAccessible(true);
      append.invoke(loader, new File(entry.toURI()).getPath());
    } catch (ReflectiveOperationException | URISyntaxException e) {
      throw new IOException("cannot add " + entry + " to the class path", e);
    }
  }
}
