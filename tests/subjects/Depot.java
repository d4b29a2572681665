package subjects;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Each answer needs objects that are built well, not data. */
public class Depot {
  public interface Load {}

  public static final class Crate implements Load {
    final int width;
    final int height;

    public Crate(int width, int height) {
      if (width < 1 || width > 12 || height < 1 || height > 12) {
        throw new IllegalArgumentException();
      }
      this.width = width;
      this.height = height;
    }
  }

  public static final class Pallet implements Load {
    final List<Crate> crates = new ArrayList<>();

    public void put(Crate crate) {
      crates.add(java.util.Objects.requireNonNull(crate));
    }
  }

  public static final class Drum implements Load {}

  public static String sort(Object load) {
    if (load instanceof Crate) {
      return "crate";
    } else if (load instanceof Drum) {
      return "drum";
    } else if (load instanceof Pallet) {
      return ((Pallet) load).crates.size() > 1 ? "stacked" : "pallet";
    } else if (load instanceof long[]) {
      return "codes";
    }
    return "other";
  }

  /** Only a mock can be one. */
  public interface Route {
    Route next();

    List<Crate> waiting();

    int tolls();
  }

  public static String follow(Route route) {
    Route end = route.next().next();
    return end.waiting().get(0).width == 7 && end.tolls() == 4711 ? "arrived" : "lost";
  }

  public static Iterator<String> labels(Crate crate) {
    return new Labels(crate);
  }

  private static final class Labels implements Iterator<String> {
    private final Crate crate;
    private int given;

    Labels(Crate crate) {
      this.crate = crate;
    }

    @Override
    public boolean hasNext() {
      return given < crate.width;
    }

    @Override
    public String next() {
      if (++given == 2 && crate.height > crate.width) {
        return "upright";
      }
      return "label";
    }
  }
}
