import { expect, it } from 'vitest';
import { conditionOf } from '../../../src/languages/javascript/test-writer/write/title-condition.js';

const CALL: any = { parameters: ['total', 'user'], args: [{ kind: 'object', entries: [['limit']] }] };

it.each([
  ['Test the case where `total` equals `limit`.', ['when total equals limit']],
  ['Test a case where `total > MAX` is false, and check the result.', ['unless total > MAX']],
  ["Test a case where `user.role === 'admin'` is true.", ["when user.role === 'admin'"]],
  ['Test a case where `user?.name` is missing.', ['when user.name is missing']],
  ['Test a case where `index === 1` is true.', []],
  ['Test a case where `this.total > 1` is true.', []],
  ['Test a case where `user.isNew()` is true.', []],
  ['Check the exact value of `total`.', []],
])('turns the hint %j into %j, in no names but those that a caller knows', (hint, expected) => {
  expect(conditionOf({ gap: 'input', hint } as any, CALL)).toEqual(expected);
});
