package subjects.truth;
import java.util.*;
public class Iban {
  public interface Banks { Optional<String> name(String code); }
  private final Banks banks;
  public Iban(Banks banks) { this.banks = banks; }
  public String bank(String iban) {
    String s = iban.replace(" ", "").toUpperCase(Locale.ROOT);
    if (!s.matches("[A-Z]{2}\\d{6,20}")) throw new IllegalArgumentException("bad iban");
    if (s.startsWith("DE")) return banks.name(s.substring(4, 8)).orElse("unknown");
    return "foreign";
  }
  public static boolean sameTenant(String header, UUID tenant) { return UUID.fromString(header).equals(tenant); }
  public static <T> String label(T id) { return "#" + id.toString(); }
  public static String seven() { return label(7); }
  public static int fee(int cents) { return cents > 10000 ? cents / 100 : 50; }
}
