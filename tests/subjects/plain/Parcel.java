package subjects.plain;

public class Parcel {
  private Parcel() {}

  public static Builder builder() {
    return new Builder();
  }

  public static final class Builder {
    private int grams;

    private Builder() {}

    public Builder add(int more) {
      grams += more;
      return this;
    }

    public String size() {
      return grams > 0 ? "filled" : "empty";
    }
  }
}
