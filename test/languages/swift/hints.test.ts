import { expect, it } from 'vitest';
import { swift } from '../../../src/languages/swift/index.js';
import { setAside } from '../../support/languages.js';
import { proposals } from './support.js';

it.each([
  [
    'branch-swap',
    'z = a ? b : c',
    [
      {
        description: '`b` and `c` change places',
        hint: 'Check the value that is chosen when `a` is true, and when it is false.',
        gap: 'assertion',
      },
    ],
  ],
  [
    'operand-removal',
    'z = a ?? b',
    [
      { hint: 'Test a case where `a` is `nil`, and check the result.', gap: 'input', bypassed: ['b'] },
      { hint: 'Test a case where `a` has a value other than `b`, and check the result.', bypassed: ['a'] },
    ],
  ],
  [
    'condition',
    'if let a, b {}',
    [
      {},
      {
        description: '`b` is always true',
        hint: 'Test a case where `b` is false and the rest of the condition holds.',
        gap: 'input',
        isOperand: true,
      },
    ],
  ],
  [
    'condition',
    'z = a ? b : c',
    [
      { hint: 'Test a case where `a` is false, and check the value that it chooses.', bypassed: ['c'] },
      { bypassed: ['b'] },
    ],
  ],
  [
    'condition',
    'if a { g() } else { h() }',
    [
      { hint: 'Test a case where `a` is false, and check what that branch does.', bypassed: ['{ h() }'] },
      { bypassed: ['{ g() }'] },
    ],
  ],
  [
    'condition',
    'if a {} else if #available(iOS 1, *) {}',
    [{ bypassed: ['if #available(iOS 1, *) {}'] }, {}],
  ],
  [
    'condition',
    'for a in b where true { g() }',
    [{ hint: 'Test a case where `true` is true, and check what that branch does.', bypassed: ['{ g() }'] }],
  ],
  [
    'condition',
    'guard a else { return }',
    [
      { hint: 'Test a case where `a` is true, and check that the code it guards does not run.' },
      { hint: 'Test a case where `a` is false, and check what that branch does.' },
    ],
  ],
  ['condition', 'while a { g() }', [{ bypassed: ['{ g() }'] }]],
  ['condition', 'repeat { g() } while a', [{ bypassed: [] }]],
  [
    'boundary',
    'for i in 1..<n {}',
    [{ hint: 'Check a result that depends on whether `1..<n` includes `n`.', operands: undefined }],
  ],
  [
    'switch-case',
    'switch a {\ncase .b, .c: g()\ndefault: h()\n}',
    [
      { hint: 'Test a case where `a` is `.b, .c`, and check the result.' },
      { description: 'the default case is emptied' },
    ],
  ],
  [
    'function-body',
    'struct A { struct B { var size: Int { d } } }',
    [
      {
        definition: 'A.B.size',
        description: '`size` only returns `0`',
        hint: 'Check what `size` returns or changes.',
      },
    ],
  ],
  [
    'number',
    'class A {\ninit() { g(1) }\nfunc b() { let c = 2 }\nsubscript(i: I) -> I { 3 }\nvar d = 0.5 { didSet {} }\n}',
    ['A.init', 'A.b', 'A.subscript', 'A.d'].map((definition) => ({ definition })),
  ],
])('what %s says of %j', async (operator, text, expected) => {
  const found = (await proposals(text, operator)).map((each) => ({
    ...each,
    bypassed: (each.bypasses ?? []).map(({ start, end }) => text.slice(start, end)),
  }));
  expect(found).toMatchObject(expected);
});

it.each([
  ['branch-swap', 'standard'],
  ['operand-removal', 'standard'],
])('%s is at the level %s', (name, level) => {
  expect(swift.operators.find((each) => each.name === name)?.level).toBe(level);
});

it.each([
  ['self.logger?\n  .info("a")', 'logging'],
  ['if a {\nprint(b)\nprint(c)\n}', 'logging'],
  ['func f() { print(a) }', 'logging'],
  ['Swift.print("a")', 'logging'],
  ['preconditionFailure("a")', 'crash-message'],
  ['blueprint("a")\nprintPage("b")\nreassert(c > 1)\nassertValid(d > 1)\nonfatalError("e")', undefined],
  ['g("a")', undefined],
  ['let a = "b"', undefined],
  ['fatalError(a[1])', undefined],
  ['g(1) // muter:skip', 'Its line is marked `muter:skip`.'],
  ['  // muter:skip\ng(1)', 'Its line is marked `muter:skip`.'],
  ['// muter:enable\n// muter:disable\n// a\ng(1)', 'It follows a `muter:disable` comment.'],
  ['g(1) // a', undefined],
])('%j is set aside by %s', async (text, by) => {
  expect(new Set((await setAside(swift, 'A.swift', text)).map((each) => each.by))).toEqual(new Set([by]));
});

it('each noise rule gives its reason as a sentence', () => {
  for (const { reason } of swift.noiseRules) expect(reason).toMatch(/^[A-Z].+\.$/);
});
