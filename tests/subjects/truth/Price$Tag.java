package subjects.truth;

/** A top-level class with a dollar in its name, as code generators write them. */
public class Price$Tag {
  public String label(int cents) { return cents > 1000 ? "dear" : "cheap"; }
}
