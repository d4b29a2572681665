package subjects;

import java.util.ArrayList;
import java.util.List;

/** Each of its calculations shows only where EvoSuite's own assertions do not look. */
public class Route {
  private final List<Integer> legs = new ArrayList<>();

  public static List<Integer> stops(int start, int step) {
    List<Integer> stops = new ArrayList<>();
    stops.add(start + step);
    return stops;
  }

  public static String[] signs(int near, int far) {
    return new String[] {"km " + near * far};
  }

  public void walk(int out, int back) {
    legs.add(out - back);
  }

  public List<Integer> getLegs() {
    return legs;
  }

  public static int toll(int axles, int tons, int rate) {
    if (axles < 2 || axles > 9) {
      return 0;
    }
    return axles * rate + tons % axles;
  }
}
