package hmx.shim.translate;

import java.lang.reflect.Executable;
import java.lang.reflect.Type;

/** How to make a value of some type from simpler ones. */
final class Builder {
  /** In the order of the codes on the wire. */
  enum Form {
    ALIAS,
    WRAPPER,
    ARRAY,
    COLLECTION,
    MAP,
    CONSTANTS,
    PARSED
  }

  final Form form;

  /** What is made, which may be a subtype of what was asked for. */
  final Type made;

  /** The call that makes it, if one does. */
  final Executable maker;

  /** What it wraps or holds. */
  final Type[] parts;

  Builder(Form form, Type made, Executable maker, Type... parts) {
    this.form = form;
    this.made = made;
    this.maker = maker;
    this.parts = parts;
  }
}
