package bank.desk;

@javax.annotation.processing.Generated("a tool")
public class Codes {
  public static boolean isKnown(int code) {
    return code == 7;
  }
}
