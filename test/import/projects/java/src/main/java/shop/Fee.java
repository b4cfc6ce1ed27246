package shop;

public class Fee {
  public static int shipping(int total, int limit) {
    if (total >= limit) {
      return 0;
    }
    return 5;
  }

  public static int refund(int paid, int used) {
    return paid - used;
  }
}
