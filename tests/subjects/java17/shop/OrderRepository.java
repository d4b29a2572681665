package subjects.java17.shop;
import java.util.*;
public interface OrderRepository {
  Optional<Order> findById(long id);
  List<Order> findByCustomerId(long customerId);
  void save(Order order);
}
