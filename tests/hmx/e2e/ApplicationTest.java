package hmx.e2e;

import static hmx.e2e.support.Runs.assertCrossed;
import static hmx.e2e.support.Runs.assertNoComplaints;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hmx.e2e.support.Build;
import hmx.e2e.support.Disk;
import hmx.e2e.support.Generation;
import hmx.e2e.support.Host;
import hmx.e2e.support.Jdk;
import hmx.e2e.support.OnEveryHost;
import hmx.e2e.support.Runs;
import hmx.e2e.support.Slow;
import hmx.e2e.support.Subject;
import hmx.e2e.support.Suite;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** The suites of a small shop fail on its bugs, and pass after changes that keep its behaviour. */
class ApplicationTest {
  private static final String SHOP = "tests/subjects/java17/shop/";

  @TempDir Path folder;
  private String name;
  private Suite suite;

  @OnEveryHost
  void injectedFieldsGetMocksAndValuesThatOutlastARenaming(Host host) {
    Generation generation = generate(host, "ReminderService", 60);

    assertThat(generation.statistic("Coverage")).isGreaterThan(0.9);
    assertThat(suite.source())
        .contains("\"reminder.days\");")
        .containsPattern("findById\\(\\(?-?\\d+L")
        .doesNotContain("mock(Customer.class", "mock(Order.class");
    assertCatches("mailer.send(customer.email(),", "java.util.List.of(customer.email(),");
    assertSurvives("graceDays", "patience", "mailer", "post");
  }

  @Slow
  @OnEveryHost
  void anAbstractClassIsMockedPartly(Host host) {
    generate(host, "Discount", 15);

    assertThat(suite.source())
        .contains("useConstructor()", "assertEquals(\"negative\", e.getMessage());");
    assertCatches("cents / 2", "cents / 3");
  }

  @Slow
  @OnEveryHost
  void anObjectThatIsSlowToMakeOnceIsMade(Host host) {
    generate(host, "Rate", 20);

    assertThat(suite.source()).contains("assertEquals(\"high\"", "assertEquals(\"low\"");
    suite.assertPasses();
  }

  @Slow
  @OnEveryHost
  void whatIsSavedIsVerified(Host host) {
    generate(host, "OrderService", 300);

    assertCatches("orders.findById(orderId)", "orders.findById(customerId)");
    assertCatches("orders.save(order); return order;", "return order;");
    assertCatches("orders.save(order); return true;", "return true;");
    assertCatches("open >= 3", "open > 3");
    assertCatches("setBillingAddress(billing)", "setBillingAddress(shipping)");
    assertCatches("order.setPlacedOn(LocalDate.now(clock));", "");
    assertSurvives(
        "orders.findByCustomerId(customerId)",
        "ordersOf(customerId)",
        "public boolean cancel(",
        "private List<Order> ordersOf(long id) { return orders.findByCustomerId(id); } public"
            + " boolean cancel(");
    assertSurvives(
        "order.setTotal(total);",
        "",
        "orders.save(order); return order;",
        "order.setTotal(total); orders.save(order); return order;");
  }

  @Slow
  @OnEveryHost
  void amountsAreAssertedByValue(Host host) {
    generate(host, "Pricing", 300);

    assertThat(suite.source())
        .contains("assertEquals(new BigDecimal(")
        .doesNotContain("byteValue()");
    assertCatches("HALF_UP", "HALF_EVEN");
    assertCatches("onShortage.accept(line.sku());", "");
    assertCatches("\"0.95\"", "\"0.85\"");
    assertCatches("\"0.97\"", "\"0.93\"");
    assertCatches("summingInt(Line::quantity)", "summingInt(line -> 1)");
  }

  private Generation generate(Host host, String className, int generations) {
    assumeTrue(host.isRelease(), "this is for the releases");
    name = className;
    compile(Build.source(SHOP + name + ".java"));
    List<Path> classPath = List.of(folder.resolve("classes"), injection());
    Generation generation =
        Runs.brief(folder)
            .host(host)
            .subject(new Subject("subjects.java17.shop." + name, classPath))
            .overTests()
            .hmx()
            .args("-seed", 1)
            .option("criterion", "BRANCH:WEAKMUTATION")
            .option("search_budget", generations)
            .option("chromosome_length", 40)
            .run();
    assertNoComplaints(assertCrossed(generation));
    suite = generation.suite().jvmFlags(Runs.SHORT_LIVED.toArray(String[]::new));
    return generation;
  }

  private void assertCatches(String right, String wrong) {
    change(right, wrong);
    assertThat(suite.run().stdout())
        .as("with '%s' for '%s'", wrong, right)
        .contains("FAILURES")
        .containsPattern("Tests run: [1-9]");
  }

  private void assertSurvives(String... changes) {
    change(changes);
    suite.assertPasses();
  }

  /** Takes pairs of old and new text. A space in the old stands for any. */
  private void change(String... pairs) {
    String source = Disk.read(Build.source(SHOP + name + ".java"));
    for (int i = 0; i < pairs.length; i += 2) {
      String old =
          Stream.of(pairs[i].split(" ")).map(Pattern::quote).collect(Collectors.joining("\\s+"));
      assertThat(source).containsPattern(old);
      source = source.replaceAll(old, pairs[i + 1]);
    }
    compile(Disk.write(folder.resolve(name + ".java"), source));
  }

  private void compile(Path file) {
    Jdk.compilerFor(17)
        .compile(
            List.of(file),
            folder.resolve("classes"),
            "-g",
            "--release",
            17,
            "-sourcepath",
            Build.source("tests"),
            "-cp",
            injection());
  }

  private static Path injection() {
    return Build.dependencies("subjects").stream()
        .filter(jar -> jar.getFileName().toString().startsWith("javax.inject"))
        .findFirst()
        .orElseThrow();
  }
}
