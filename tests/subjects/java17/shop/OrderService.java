package subjects.java17.shop;
import java.math.BigDecimal;
import java.time.*;
import java.util.*;
public class OrderService {
  private final CustomerRepository customers;
  private final OrderRepository orders;
  private final Clock clock;
  public OrderService(CustomerRepository customers, OrderRepository orders, Clock clock) {
    this.customers = customers;
    this.orders = orders;
    this.clock = clock;
  }
  public Order place(long customerId, List<Line> lines, String billing, String shipping) {
    Customer customer = customers.findById(customerId).orElseThrow(() -> new NoSuchElementException("customer " + customerId));
    if (customer.blocked()) throw new IllegalStateException("customer is blocked");
    if (lines.isEmpty()) throw new IllegalArgumentException("no lines");
    long open = orders.findByCustomerId(customerId).stream().filter(o -> o.getStatus() == Order.Status.OPEN).count();
    if (open >= 3) throw new IllegalStateException("too many open orders");
    BigDecimal total = BigDecimal.ZERO;
    for (Line line : lines) total = total.add(line.unitPrice().multiply(BigDecimal.valueOf(line.quantity())));
    Order order = new Order();
    order.setCustomerId(customerId);
    order.setTotal(total);
    order.setBillingAddress(billing);
    order.setShippingAddress(shipping);
    order.setPlacedOn(LocalDate.now(clock));
    orders.save(order);
    return order;
  }
  public boolean cancel(long customerId, long orderId) {
    Optional<Order> found = orders.findById(orderId);
    if (found.isEmpty()) return false;
    Order order = found.get();
    if (order.getCustomerId() != customerId) throw new IllegalArgumentException("not your order");
    if (order.getStatus() != Order.Status.OPEN) return false;
    order.setStatus(Order.Status.CANCELLED);
    orders.save(order);
    return true;
  }
}
