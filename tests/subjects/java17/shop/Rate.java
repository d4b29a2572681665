package subjects.java17.shop;

/** Can be called only with an object that is slow to make the first time. */
public final class Rate {
  private Rate() {}

  public static String band(Primes primes, int index) { return primes.at(index) > 10 ? "high" : "low"; }
}
