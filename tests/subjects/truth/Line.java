package subjects.truth;
import java.math.BigDecimal;
public record Line(String sku, int quantity, BigDecimal unitPrice) {}
