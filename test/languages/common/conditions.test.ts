import { describe, expect, it } from 'vitest';
import { phpMutator as php } from '../../../src/languages/php/mutator.js';
import { rubyMutator as ruby } from '../../../src/languages/ruby/mutator.js';
import { edits, proposals } from './support.js';

const forced = (code: string) => proposals(ruby, code, 'condition');

describe('a forced condition', () => {
  it.each<[string, string[]]>([
    ['go if true', ['true → false']],
    ['a < b', ['a < b → true', 'a < b → false']],
    ['a + b; !a; a || b; a << b; a <=> b', []],
    ['!(a && b)', []],
    ['go if a || b', ['a || b → true', 'a || b → false', 'a → false', 'b → false']],
    ['go if !(a && b)', ['!(a && b) → true', '!(a && b) → false', 'a → true', 'b → true']],
    ['go if a + b', ['a + b → true', 'a + b → false']],
    ['go(a && b) if c', ['c → true', 'c → false']],
    ['a and !b', ['a and !b → true', 'a and !b → false', 'a → true', '!b → true']],
    ['(a =~ b) or c', ['(a =~ b) or c → true', '(a =~ b) or c → false', '(a =~ b) → false', 'c → false']],
  ])('in %j', async (code, expected) => {
    expect(await edits(ruby, code, 'condition')).toEqual(expected);
  });

  it('asks for the case that it rules out', async () => {
    expect(await forced('go if !(a)')).toMatchObject([
      {
        description: '`!(a)` is always true',
        hint: 'Test a case where `a` is true, and check that the code it guards does not run.',
        gap: 'input',
        anchorEnd: 10,
        context: '!(a)',
      },
      { hint: 'Test a case where `a` is false, and check what that branch does.', bypasses: ['go'] },
    ]);
    expect(await forced('go while a')).toMatchObject([
      { hint: 'Test a case where this loop runs, and check what it does.' },
    ]);
  });

  it('asks for a case in which an operand decides', async () => {
    const [whole, , left] = await forced('a < b && c');
    expect(whole?.hint).toBe('Test a case where `a < b && c` is false, and check the result.');
    expect(left).toMatchObject({
      hint: 'Test a case where `a < b` is false and the rest of the condition is true.',
      isOperand: true,
      subject: 'a < b',
      cluster: 'a < b && c',
    });
  });

  it.each<[string, string[][]]>([
    ['a < b', [['boundary at < b'], []]],
    ['a >= b', [[], ['boundary at >= b']]],
    ['a == b', [[], []]],
    ['go if !(a <= b)', [['boundary at <= b)'], []]],
    ['go if a << b', [[], []]],
    ['a < b && c', [['condition at c'], [], ['boundary at < b && c'], []]],
    ['a < b || c > d', [['boundary at < b || c > d', 'boundary at > d'], ['condition at c > d'], [], []]],
    ['a < b ? c : d', [[], []]],
  ])('in %j yields to the subtler mutants %j', async (code, expected) => {
    expect((await forced(code)).map(({ yieldsTo }) => yieldsTo)).toEqual(expected);
  });

  it('finds the branch through its parentheses', async () => {
    expect(await edits(php, '<?php if (($a && $b)) {}', 'condition')).toContain('$a → true');
  });
});

it('negates a condition that is no literal', async () => {
  expect(await proposals(ruby, 'go if a; go if true', 'negated-condition')).toMatchObject([
    {
      description: '`a` is negated',
      hint: 'Check a result that depends on `a`, once when it is true and once when it is false.',
      gap: 'assertion',
    },
  ]);
});
