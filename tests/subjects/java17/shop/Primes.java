package subjects.java17.shop;

public final class Primes {
  private static int[] table;

  public Primes(int size) {
    if (table == null) {
      int[] found = new int[500];
      for (int number = 2, count = 0; count < found.length; number++) {
        int divisor = 2;
        while (number % divisor != 0) { divisor++; }
        if (divisor == number) { found[count++] = number; }
      }
      table = found;
    }
  }

  int at(int index) { return table[Math.floorMod(index, 8)]; }
}
