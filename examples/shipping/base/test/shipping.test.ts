import { describe, expect, it } from 'vitest';
import { shippingFee } from '../src/shipping';

describe('shippingFee', () => {
  it('charges a flat fee', () => {
    expect(shippingFee()).toBe(5);
  });
});
