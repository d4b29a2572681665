package subjects.plain;

import java.util.List;

public class Shelf {
  private final Stock stock;

  public Shelf(Stock stock) {
    this.stock = stock;
  }

  public boolean refill(String item) {
    if (item.isEmpty()) {
      throw new IllegalArgumentException("item is blank");
    }
    if (stock.count(item) >= 5) {
      return false;
    }
    stock.reorder(item);
    return true;
  }

  public static String aisle(String code) {
    int dash = code.indexOf('-');
    return dash > 0 && code.endsWith("!") ? code.substring(0, dash) : "none";
  }

  public static int longest(List<String> items) {
    int longest = 0;
    for (String item : items) {
      longest = Math.max(longest, item.length());
    }
    return longest;
  }
}
