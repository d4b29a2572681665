package bank.desk;

import bank.Fees;
import bank.Ledger;

public class Teller {
  private final Ledger ledger;

  public Teller(Ledger ledger) {
    this.ledger = ledger;
  }

  public int pay(int cents) {
    if (cents <= 0) {
      throw new IllegalArgumentException("amount is not positive");
    }
    int total = cents + Fees.of(cents);
    ledger.book(total);
    return total;
  }
}
