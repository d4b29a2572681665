package subjects.java17.shop;
import java.math.BigDecimal;
import java.time.LocalDate;
public class Order {
  public enum Status { OPEN, SHIPPED, CANCELLED }
  private long id; private long customerId; private Status status = Status.OPEN;
  private BigDecimal total = BigDecimal.ZERO; private String billingAddress; private String shippingAddress; private LocalDate placedOn;
  public long getId() { return id; }
  public void setId(long v) { id = v; }
  public long getCustomerId() { return customerId; }
  public void setCustomerId(long v) { customerId = v; }
  public Status getStatus() { return status; }
  public void setStatus(Status v) { status = v; }
  public BigDecimal getTotal() { return total; }
  public void setTotal(BigDecimal v) { total = v; }
  public String getBillingAddress() { return billingAddress; }
  public void setBillingAddress(String v) { billingAddress = v; }
  public String getShippingAddress() { return shippingAddress; }
  public void setShippingAddress(String v) { shippingAddress = v; }
  public LocalDate getPlacedOn() { return placedOn; }
  public void setPlacedOn(LocalDate v) { placedOn = v; }
}
