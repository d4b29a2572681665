package subjects.java17.shop;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import javax.inject.Inject;
import javax.inject.Named;
public class ReminderService {
  @Inject private CustomerRepository customers;
  @Inject private OrderRepository orders;
  @Inject private Mailer mailer;
  @Inject @Named("reminder.days") private int graceDays;
@Inject @Named("reminder.final") private int finalDays;
  public int remind(long customerId, LocalDate today) {
    Customer customer = customers.findById(customerId).orElse(null);
    if (customer == null || customer.blocked()) return 0;
    int sent = 0;
    for (Order order : orders.findByCustomerId(customerId)) {
      if (order.getStatus() != Order.Status.OPEN) continue;
      long age = ChronoUnit.DAYS.between(order.getPlacedOn(), today);
      if (age > graceDays) {
        mailer.send(customer.email(), age > finalDays ? "Final reminder" : "Reminder");
        sent++;
      }
    }
    return sent;
  }
}
