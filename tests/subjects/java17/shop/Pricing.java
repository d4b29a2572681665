package subjects.java17.shop;
import java.math.*;
import java.time.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
public class Pricing {
  public record Quote(BigDecimal net, BigDecimal tax, LocalDate validUntil) {}
  private static final BigDecimal VAT = new BigDecimal("0.19");
  private final Clock clock;
  public Pricing(Clock clock) { this.clock = clock; }
  public Quote quote(Tier tier, List<Line> lines) {
    BigDecimal net = lines.stream().map(Pricing::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal factor = switch (tier) {
      case GOLD -> new BigDecimal("0.90");
      case SILVER -> new BigDecimal("0.95");
      case STANDARD -> BigDecimal.ONE;
    };
    net = net.multiply(factor);
    if (net.compareTo(new BigDecimal("500.00")) > 0) net = net.subtract(BigDecimal.TEN);
    LocalDate today = LocalDate.now(clock);
    LocalDate until = today.getDayOfWeek() == DayOfWeek.FRIDAY ? today.plusDays(3) : today.plusDays(1);
    if (today.getMonth() == Month.DECEMBER && today.getDayOfMonth() >= 24) until = LocalDate.of(today.getYear() + 1, 1, 2);
    net = net.setScale(2, RoundingMode.HALF_UP);
    return new Quote(net, net.multiply(VAT).setScale(2, RoundingMode.HALF_UP), until);
  }
  public static BigDecimal amount(Line line) {
    BigDecimal sum = line.unitPrice().multiply(BigDecimal.valueOf(line.quantity()));
    return line.quantity() >= 10 ? sum.multiply(new BigDecimal("0.97")) : sum;
  }
  public Map<String, Integer> quantities(List<Line> lines, Predicate<Line> include) {
    return lines.stream().filter(include).collect(Collectors.groupingBy(Line::sku, TreeMap::new, Collectors.summingInt(Line::quantity)));
  }
  public int checkStock(List<Line> lines, Function<String, Integer> stock, Consumer<String> onShortage) {
    int shortages = 0;
    for (Line line : lines) {
      if (stock.apply(line.sku()) < line.quantity()) { onShortage.accept(line.sku()); shortages++; }
    }
    return shortages;
  }
}
