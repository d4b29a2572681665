package subjects.fast;

/** EvoSuite has to draw a class for each type variable, from many. */
public class Choices {
  public interface Side {}

  public enum Axis implements Side { X, Y }

  public enum Hand implements Side { LEFT, RIGHT }

  public enum Pole implements Side { NORTH, SOUTH }

  public enum Face implements Side { FRONT, BACK }

  public enum Bank implements Side { NEAR, FAR }

  public static <E extends Enum<E>> int rank(E constant) {
    return constant.ordinal() > 0 ? 1 : 0;
  }

  public static <S extends Side> int length(S side) {
    return side.toString().length() > 4 ? 1 : 0;
  }

  public static <T extends Exception> boolean isBare(T problem) {
    return problem.getMessage() == null;
  }

  public static int count(Axis axis, Hand hand, Pole pole, Face face, Bank bank) {
    return axis == null ? 0 : 1;
  }
}
