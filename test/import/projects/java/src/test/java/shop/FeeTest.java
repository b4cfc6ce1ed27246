package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class FeeTest {
  @Test
  void shipsLargeOrdersFree() {
    assertEquals(0, Fee.shipping(80, 50));
  }

  @Test
  void chargesSmallOrders() {
    assertEquals(5, Fee.shipping(20, 50));
  }
}
