package subjects.plain;

import java.lang.annotation.ElementType;

/** Java 8 has ten of these constants, and later JDKs have more. */
public class Places {
  public static String ageOf(ElementType place) {
    if (place.ordinal() > 9) {
      return "later";
    }
    return place.ordinal() > 4 ? "middling" : "early";
  }
}
