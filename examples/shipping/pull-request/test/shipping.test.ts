import { describe, expect, it } from 'vitest';
import { shippingFee } from '../src/shipping';

describe('shippingFee', () => {
  it('charges a flat fee', () => {
    expect(shippingFee(20, 50)).toBe(5);
  });

  it('ships free above the limit', () => {
    expect(shippingFee(80, 50)).toBe(0);
  });

  it('follows a higher limit', () => {
    expect(shippingFee(80, 100)).toBe(5);
  });
});
