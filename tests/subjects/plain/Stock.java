package subjects.plain;

public interface Stock {
  int count(String item);

  void reorder(String item);
}
