package hmx.fixes.jdk;

import hmx.weave.At;
import hmx.weave.Fix;

/** "Did not manage to automatically find tools.jar". */
@Fix(id = "tools-jar", hosts = "1.0.6", minJdk = 9)
public final class ToolsJar {
  private ToolsJar() {}

  @At.Body(in = "ClassPathHacker#initializeToolJar")
  public static void nothing() {}
}
