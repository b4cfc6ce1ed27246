export function shippingFee(total: number, limit: number): number {
  if (total >= limit) return 0;
  return 5;
}
