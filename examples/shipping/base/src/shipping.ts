export function shippingFee(): number {
  return 5;
}
