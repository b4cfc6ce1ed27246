import { expect, it } from 'vitest';
import { countdown, shippingFee } from './fee.js';

it('ships large orders free', () => expect(shippingFee(80, 50)).toBe(0));
it('charges small orders', () => expect(shippingFee(20, 50)).toBe(5));
it('counts down to one', () => expect(countdown(3)).toEqual([1]));
