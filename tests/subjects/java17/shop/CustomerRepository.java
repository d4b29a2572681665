package subjects.java17.shop;
import java.util.Optional;
public interface CustomerRepository { Optional<Customer> findById(long id); }
