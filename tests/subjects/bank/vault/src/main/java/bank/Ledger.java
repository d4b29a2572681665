package bank;

public interface Ledger {
  void book(int cents);
}
