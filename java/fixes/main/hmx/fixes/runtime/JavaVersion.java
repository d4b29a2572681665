package hmx.fixes.runtime;

import hmx.weave.At;
import hmx.weave.Fix;

/** {@code NullPointerException} in commons-lang3. */
@Fix(id = "java-version", hosts = "1.0.6", minJdk = 11, inSuites = true)
public final class JavaVersion {
  private JavaVersion() {}

  /**
   * The library only asks whether the JDK is at least a version that it knows, and 10 is its last.
   */
  @At.Argument(in = "lang3.JavaVersion#get")
  public static String asKnownVersion(String version) {
    return version != null && version.matches("\\d\\d+") ? "10" : version;
  }
}
