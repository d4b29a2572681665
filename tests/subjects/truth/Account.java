package subjects.truth;

public class Account {
  private final boolean admin;
  public Account(String role) { admin = role.equals("administrator"); }
  public boolean isAdmin() { return admin; }
  public int quota() { return admin ? 1000 : 10; }
}
