import { describe, expect, it } from 'vitest';
import { place, read } from './support.js';

const BOUNDARY = 'changed conditional boundary';
const NEGATED = 'negated conditional';
const RETURN = 'replaced int return with 0 for shop/Fee::f';
const PLUS = 'Replaced integer addition with subtraction';

function mutation({ status = 'SURVIVED', ...given }: Record<string, string | number>) {
  const fields = {
    sourceFile: 'Fee.java',
    mutatedClass: 'shop.Fee',
    mutatedMethod: 'f',
    lineNumber: 3,
    mutator: 'org.pitest.SomeMutator',
    ...given,
  };
  const elements = Object.entries(fields).map(([name, text]) => `<${name}>${text}</${name}>`);
  return `<mutation status="${status}">${elements.join('')}</mutation>`;
}

type Fields = Parameters<typeof mutation>[0];
const report = (...all: Fields[]) => read(`<mutations>${all.map(mutation).join('')}</mutations>`);
const java = (line: string) => `package shop;\nint f() {\n  ${line}\n}\n`;
const mutantOf = (fields: Fields) => place(report(fields), java('go();'))[0];

it.each([
  ['KILLED', { status: 'Killed' }],
  ['SURVIVED', { status: 'Survived', reachedFrom: [] }],
  ['NO_COVERAGE', { status: 'NoCoverage' }],
  ['TIMED_OUT', { status: 'Timeout' }],
  ['MEMORY_ERROR', { status: 'Killed', reason: expect.stringContaining('memory') }],
  ['NON_VIABLE', { status: 'CompileError', reason: expect.stringContaining('JVM') }],
  ['RUN_ERROR', { status: 'RuntimeError', reason: expect.stringContaining('failed') }],
  ['EQUIVALENT', { status: 'Ignored', reason: expect.stringContaining('equivalent') }],
  ['STARTED', { status: 'Pending' }],
  ['NOT_STARTED', { status: 'Pending' }],
  ['toString', { status: 'RuntimeError', reason: 'Its status, `toString`, is unknown to Mutagate.' }],
])('reads the status %s', (status, verdict) => {
  expect(mutantOf({ status }).verdict).toEqual(verdict);
});

it.each([
  ['a.BTest.[engine:junit-jupiter]/[class:a.BTest]/[method:pays(int)]', 'pays'],
  ['a.BTest$In.[engine:e]/[test-template:pays(int)]/[test-template-invocation:#12]', 'pays #12'],
  ['a.BTest.pays(a.BTest)', 'pays'],
  ['a.BTest.pays', 'pays'],
])('reads the test %s', (test, name) => {
  const expected = { file: 'a/BTest.java', name };
  expect(mutantOf({ status: 'KILLED', killingTest: test }).verdict.killedBy).toEqual(expected);
  expect(
    mutantOf({ status: 'KILLED', killingTests: `${test}|a.C.d`, succeedingTests: test }).verdict,
  ).toEqual({
    status: 'Killed',
    killedBy: expected,
  });
  expect(mutantOf({ succeedingTests: ` ${test}|${test} ` }).verdict.coveredBy).toEqual([expected, expected]);
});

it.each([
  ['shop.Fee$Rate2', 'lambda$of$0', 'Fee.Rate2.of'],
  ['shop.Fee$1', 'renew', 'Fee.renew'],
  ['shop.Fee', '&lt;init&gt;', 'Fee'],
  ['shop.Fee', 'lambda$static$1', 'Fee'],
  ['shop.Fee$', '$anonfun$of$1', 'Fee.of'],
])('names %s and %s without the numbers of the compiler', (mutatedClass, mutatedMethod, definition) => {
  expect(mutantOf({ mutatedClass, mutatedMethod }).definition).toBe(definition);
});

it('names the file by its package, the operator by its class, and the mutant by its instruction', () => {
  const fields = {
    mutator: 'a.RemoveConditionalMutator_EQUAL_IF',
    methodDescription: '()I',
    description: 'x',
  };
  expect(report(fields, { sourceFile: '../Fee.java' })?.files).toMatchObject([
    { paths: ['shop/Fee.java'], size: 2 },
  ]);
  for (const index of [{ index: 7 }, { indexes: '<index>7</index>' }] as Fields[]) {
    expect(mutantOf({ ...fields, ...index })).toMatchObject({
      operator: 'RemoveConditional_EQUAL_IF',
      key: 'shop.Fee f ()I 7 RemoveConditionalMutator_EQUAL_IF x',
    });
  }
});

it.each([
  ['mutatedClass', ' '],
  ['status', ''],
  ['lineNumber', '-1'],
  ['lineNumber', '1st'],
])('refuses a mutation whose %s is %j', (name, value) => {
  expect(() => report({}, { [name]: value })).toThrow(`its mutation number 2 has no \`${name}\``);
});

describe('advice', () => {
  /** The report lists the mutants of the line from the last to the first. */
  const adviceOn = (line: string, description: string, size = 1) => {
    const all = Array.from({ length: size }, (_, at) => ({ description, index: size - at }));
    const mutants = place(report(...all), java(line)).sort((a, b) => a.key!.localeCompare(b.key!));
    return mutants.map(({ advice }) => advice!);
  };

  it.each([
    [
      'if (a + 1 >= b) go();',
      BOUNDARY,
      '`>=` becomes `>`',
      'Test the case where `a + 1` equals `b`.',
      'input',
    ],
    [
      'go(a < b, a < c);',
      BOUNDARY,
      'a comparison on this line has its boundary moved',
      'each comparison',
      'input',
    ],
    ['if (ok(a)) go();', NEGATED, '`ok(a)` is negated', 'whether `ok(a)` holds', 'assertion'],
    [
      'if (a && b) go();',
      NEGATED,
      'a condition on this line is negated',
      'on each condition on this line',
      'assertion',
    ],
    [
      'while(a) go();',
      'removed conditional - x',
      '`a` always has the same outcome',
      'both outcomes of `a`',
      'input',
    ],
    ['go(a -> a * b + c > d);', PLUS, '`+` becomes `-`', '`a * b + c`', 'assertion'],
    ['go(a + b + c);', PLUS, 'a `+` becomes `-`', 'value that this line leads', 'assertion'],
    ['go(a -> a - b);', 'Replaced long subtraction with addition', '`-` becomes `+`', '`a - b`', 'assertion'],
    [
      'go(a + b * c);',
      'Replaced long multiplication with division',
      '`*` becomes `/`',
      '`b * c`',
      'assertion',
    ],
    ['go(a - b + c);', PLUS, '`+` becomes `-`', '`a - b + c`', 'assertion'],
    [
      'return a;',
      'replaced double return with 10.0d for f',
      '`f` returns `10.0d` here',
      '`10.0d`',
      'assertion',
    ],
    ['a %= 2;', 'Replaced long modulus with multiplication', '`%` becomes `*`', '`a %= 2`', 'assertion'],
    [
      'a.save();',
      'removed call to a/B::save',
      'the call to `save` is removed',
      'this call to `save`',
      'assertion',
    ],
    [
      'new C();',
      'removed call to a/B$C::&lt;init&gt;',
      'the call to `new C` is removed',
      '`new C`',
      'assertion',
    ],
    [
      'return a;',
      RETURN,
      '`f` returns `0` here',
      'what `f` returns here, in a case where that is not `0`',
      'assertion',
    ],
    [
      'return a;',
      'replaced return value with &amp;quot;&amp;quot; for f',
      '`f` returns `""` here',
      '`""`',
      'assertion',
    ],
    ['return a;', 'replaced double return with 0.0d for f', '`f` returns `0.0` here', '`0.0`', 'assertion'],
    [
      'go(10);',
      'Substituted 10 with 11',
      'the constant `10` becomes `11`',
      'the constants on this line',
      'assertion',
    ],
    ['go();', 'swapped a/bc/D::e', 'PIT makes this change: `swapped D::e`', 'on this line', 'assertion'],
    ['go();', '', 'PIT makes this change: `SomeMutator`', 'on this line', 'assertion'],
  ])('on %j for "%s"', (line, given, description, hint, gap) => {
    expect(adviceOn(line, given)).toMatchObject([{ description, hint: expect.stringContaining(hint), gap }]);
  });

  it.each([
    [
      'List<A> l = go(a<b, c>d, e <= f, g >> 1, h -> i);',
      BOUNDARY,
      ['`<` becomes `<=`', '`>` becomes `>=`', '`<=` becomes `<`'],
    ],
    ['if (a && (b || c > 1)) go();', NEGATED, ['`a` is negated', '`b` is negated', '`c > 1` is negated']],
    ['go(a == b, c ? 1 : 2);', NEGATED, ['`a == b` is negated', '`c` is negated']],
    ['go(a + b, c + d);', PLUS, ['a `+` becomes `-`', 'a `+` becomes `-`']],
  ])('tells the mutants of %j apart by their order, where that is sure', (line, given, descriptions) => {
    expect(adviceOn(line, given, descriptions.length).map(({ description }) => description)).toEqual(
      descriptions,
    );
  });

  it('does not go by the order of two methods on a line, and names a lambda as one', () => {
    const all = [BOUNDARY, RETURN].flatMap((description) =>
      ['lambda$f$0', 'f'].map((mutatedMethod) => ({
        description,
        mutatedMethod,
        mutator: description.slice(0, 3),
      })),
    );
    const mutants = place(report(...all), java('return go(a -> a < 1) < 2;'));
    expect(mutants.map(({ advice }) => advice?.description)).toEqual([
      ...Array(2).fill('a comparison on this line has its boundary moved'),
      '`f` returns `0` here',
      'the lambda in `f` returns `0` here',
    ]);
  });

  it('knows that the arguments of a removed call go with it', () => {
    const line = 'teach(a).each(b -> go(b)).end();';
    const [{ start, end }] = adviceOn(line, 'removed call to a/B::each')[0].bypasses!;
    expect(java(line).slice(start, end)).toBe('b -> go(b))');
  });
});

describe('a stale report', () => {
  it.each([BOUNDARY, NEGATED, RETURN, PLUS])(
    'is told by a statement that cannot have "%s"',
    (description) => {
      const text = 'package shop;\nint f () { return a + 1 < b;\n  go();\n  return a + 1 < b; }';
      expect(() => place(report({ description }), text)).toThrow(
        'line 3 does not hold the code that PIT describes',
      );
    },
  );

  it.each([
    ['a statement of several lines', 'package shop;\nint f() { return\n  a; }', { description: RETURN }],
    ['one that goes on', 'package shop;\nint f() {\n  go(a\n  < b); }', { description: BOUNDARY }],
    ['a generated method', java('int a;'), { description: RETURN, mutatedMethod: 'getA' }],
    ['an annotation', java('@Data'), { description: RETURN }],
    ['a method with no line', java('go();'), { description: RETURN, lineNumber: 0 }],
    ['a call that the compiler adds', java('go();'), { description: 'removed call to a/B::close' }],
    ['the default package', '\n\ngo();', { mutatedClass: 'Fee' }],
    [
      'a package in backticks',
      '// A\n package a.`in`\ngo()',
      { mutatedClass: 'a.in.Fee', sourceFile: 'Fee.kt' },
    ],
    [
      'a package in steps',
      'package a\npackage b\ngo()',
      { mutatedClass: 'a.b.Fee', sourceFile: 'Fee.scala' },
    ],
    ['Kotlin, whose returns have no keyword', java('a'), { description: RETURN, sourceFile: 'Fee.kt' }],
  ])('is not suspected in %s', (_, text, fields) => {
    expect(place(report(fields), text)).toHaveLength(1);
  });

  it('needs more than a quarter of misfits', () => {
    const call = { description: 'removed call to a/B::save' };
    const misfit = { description: RETURN, mutatedMethod: 'lambda$f$0' };
    expect(place(report(misfit, call, call, call), java('save();'))).toHaveLength(4);
    expect(() => place(report(misfit, call, call, {}), java('save();'))).toThrow('line 3');
  });

  it.each([
    [{ mutatedClass: 'other.Fee' }, 'its package is not `other`'],
    [{ lineNumber: 9 }, 'there is no code on line 9'],
    [{ sourceFile: 'Fee.kt' }, 'there is no code on line 3'],
  ])('is told by %j', (fields, message) => {
    expect(() => place(report(fields), java(''))).toThrow(message);
  });
});

it.each([
  [4, 'f', 'go()'],
  [90, 'f$default', 'fun f() {'],
  [0, 'other', 'package shop'],
])("puts Kotlin's line %i of %s on %j", (lineNumber, mutatedMethod, original) => {
  const text = '\npackage shop\nobject A {\n  go()\n  fun f() {\n  }\n}\n';
  expect(place(report({ sourceFile: 'Fee.kt', lineNumber, mutatedMethod }), text)).toMatchObject([
    { original },
  ]);
});
