package hmx.weave;

/** Whether a patch is wanted in this JVM. It is asked inside a class load, so must load no host. */
public interface Condition {
  boolean holds(Host host);
}
