package shop;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;

import java.util.function.IntSupplier;
import org.junit.Test;
import org.mockito.Mockito;

/** A test that a project had before it got generated suites. */
public class UsersTest {
  @Test
  public void mocksWithMockito() {
    IntSupplier supplier = Mockito.mock(IntSupplier.class);
    Mockito.when(supplier.getAsInt()).thenReturn(7);
    assertEquals(7, supplier.getAsInt());
  }

  @Test
  @SuppressWarnings("removal")
  public void findsTheJvmAsItWas() {
    assertSame(getClass().getClassLoader(), Thread.currentThread().getContextClassLoader());
    assertNull(System.getSecurityManager());
    assertEquals(System.getProperty("user.country", ""), java.util.Locale.getDefault().getCountry());
  }
}
