export function shippingFee(total, limit) {
  if (total >= limit) return 0;
  return 5;
}

export function refund(paid, used) {
  return paid - used;
}

export function countdown(from) {
  const steps = [];
  for (let step = from; step > 0; step--) steps[0] = step;
  return steps;
}
