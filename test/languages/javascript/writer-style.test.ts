import { describe, expect, it } from 'vitest';
import { samplesOf } from '../../../src/languages/javascript/test-writer/read/regex-samples.js';
import { readTestFile } from '../../../src/languages/javascript/test-writer/read/test-file.js';
import {
  atom,
  between,
  call,
  member,
  printFlat,
  printStatement,
  printString,
  string,
  type Code,
} from '../../../src/languages/javascript/test-writer/write/print.js';
import { styleOf, type Style } from '../../../src/languages/javascript/test-writer/write/style.js';
import { fileOf } from './support.js';

const styleIn = (text: string, runner = 'mocha') => styleOf(readTestFile(fileOf(text, 'a.test.js')), runner);

it.each<[string, Partial<Style>, string?]>([
  [
    '',
    {
      quote: "'",
      semicolon: ';',
      indent: '  ',
      newline: '\n',
      width: 80,
      testFunction: 'it',
      usesFunctionKeyword: false,
      isOldFashioned: false,
      usesTrailingCommas: true,
      isTyped: false,
      usesRequire: false,
      saysShould: false,
      titles: [],
      importExtension: undefined,
    },
  ],
  ["go('a', \"b\", \"c\", { a: 'd', b: 'e' })", { quote: '"', semicolon: '' }],
  ['go();', { semicolon: ';' }],
  ['/**\n * a\n */\n{\r\n    go();\r\n}', { indent: '    ', newline: '\r\n' }],
  ['{\n\tgo();\n}', { indent: '\t' }],
  [`expect(${'a'.repeat(80)}).toBe(1)`, { width: 100 }],
  [`go('${'a'.repeat(80)}'); \nexpect(a).toBe(1)`, { width: 80 }],
  [
    "test.only('should a', function () {}); go('b')",
    { testFunction: 'test', usesFunctionKeyword: true, saysShould: true, titles: ['should a'] },
  ],
  [
    "it('a should', () => {}); it(name)",
    { testFunction: 'it', usesFunctionKeyword: false, saysShould: false, titles: ['a should'] },
  ],
  ["var check = require('tape')", { testFunction: 'check', isOldFashioned: true, usesRequire: true }],
  ["var a = require('a');\n  const b = 1; import 'c'", { isOldFashioned: false, usesRequire: false }],
  ['x = {\n  a: 1\n}', { usesTrailingCommas: false }],
  ['x = {\n  a: 1\n}; x = [\n  1,\n  ]', { usesTrailingCommas: true }],
  ["import a from 'a.js'; import b from '..'; import c from './c.mjs'", { importExtension: '.mjs' }],
  ["import a from './a.js.snap'", { importExtension: '' }],
  ['', { importExtension: '' }, 'jest'],
])('a new test follows the style of %j', (text, style, runner) =>
  expect(styleIn(text, runner)).toMatchObject(style),
);

const asserts = (name: string, isStrict: boolean, isImported = true, library = 'assert') => ({
  library,
  name,
  isStrict,
  isImported,
});

it.each<[string, string, object]>([
  ['tape', '', asserts('t', true, true, 'tape')],
  ['mocha', 'expect(a)\n  .not.to.equal(1)', { library: 'chai-expect' }],
  ['mocha', 'expect(a).toBe(1)', { library: 'expect' }],
  ['jest', '', { library: 'expect' }],
  ['vitest', "import assert from 'assert'", { library: 'expect' }],
  ['node-test', 't.assert.ok(a)', asserts('t.assert', false)],
  ['mocha', 't.assert.ok(a); go().to.a', asserts('assert', false, false)],
  ['jest', "import check from 'node:assert'; check(a)", asserts('check', false)],
  ['jest', "const check = require('assert/strict'); check.ok(a)", asserts('check', true)],
  ['jest', "import { strict } from 'assert'; strict.ok(a)", asserts('strict', true)],
  [
    'mocha',
    "import { ok } from 'assert'; import a from 'power-assert'; ok(a())",
    asserts('assert', false, false),
  ],
  ['mocha', "import { should, assert as is } from 'chai'", asserts('is', false, true, 'chai-assert')],
  ['mocha', 'const a = 1, assert = load()', asserts('assert', false)],
])('under %s, a new test asserts as %j does', (runner, text, assertions) => {
  expect(styleIn(text, runner).assertions).toEqual(assertions);
});

it('finds the suites that always run, and the calls of what a test file imports', () => {
  const { suites, calls, specifiers } = readTestFile(
    fileOf(`import { a as b } from './a'; import * as c from 'paths'; import fs from 'fs'; import { vi } from 'vitest';
      vi.mock('./a', () => b());
      describe('one', () => { suite(b.name, function () { new c.D(b(fs.go())); }); });
      describe.skip('two', () => {}); for (;;) describe('three', () => {}); describe('four', go);`),
  );

  expect(suites).toMatchObject([{ title: 'one', inner: [{ title: 'b.name', inner: [] }] }]);
  expect(specifiers).toEqual(['./a', 'paths']);
  expect(calls).toMatchObject([
    { callee: 'c.D', specifier: 'paths', path: ['D'] },
    { callee: 'b', specifier: './a', path: ['a'] },
  ]);
});

describe('printing', () => {
  it.each([
    ['a b', "'", "'a b'"],
    ["it's", "'", `"it's"`],
    ['"a"', '"', `'"a"'`],
    [`'"`, "'", `'\\'"'`],
    ['\\\n\u00a0', '"', '"\\\\\\n\\u{a0}"'],
  ])('the text %j, in a file that prefers %s', (value, quote, printed) =>
    expect(printString(value, quote)).toBe(printed),
  );

  it.each<[Code, string, string, string?]>([
    [atom('a'), 'b1', 'a.b1'],
    [atom('a'), '10', 'a[10]'],
    [atom('a'), '0', 'a?.[0]', '?.'],
    [atom('a'), '007', "a['007']"],
    [atom('a'), '1b', "a['1b']"],
    [atom('a'), 'b-1', "a['b-1']"],
    [atom('a + b'), 'c', '(a + b).c'],
    [atom('f(a + b)'), 'c', 'f(a + b).c'],
    [between('await ', atom('a')), 'c', '(await a).c'],
    [between('', atom('a'), '!'), 'c', 'a!.c'],
  ])('%j with the key %s', (owner, key, printed, dot) =>
    expect(printFlat(member(owner, key, "'", dot), "'")).toBe(printed),
  );

  const [first, second] = [atom('first'), atom('second')];
  const array = (...items: Code[]): Code => ({ kind: 'array', items });
  const object = (...entries: [string, Code][]): Code => ({ kind: 'object', entries });

  it.each<[Code, number, string, Partial<Style>?]>([
    [
      object(['first', first], ['a-b', string('c')], ['__proto__', object()]),
      80,
      "{ first, 'a-b': 'c', ['__proto__']: {} };",
    ],
    [call('f', first, second), 17, 'f(first, second);'],
    [call('f', first, second), 16, 'f(\n  first,\n  second,\n);'],
    [call('f', first, second), 16, 'f(\n  first,\n  second\n);', { isOldFashioned: true }],
    [array(first, second), 12, '[\n  first,\n  second,\n];', { isOldFashioned: true }],
    [array(first, second), 12, '[\n  first,\n  second\n];', { usesTrailingCommas: false }],
    [call('f', first, object(['a', second])), 16, 'f(first, {\n  a: second,\n});'],
    [call('f', array(first, second)), 16, 'f([\n  first,\n  second,\n]);'],
    [call('f', array(first), array(second)), 16, 'f(\n  [first],\n  [second],\n);'],
    [
      between('await ', array(array(first, second)), '!'),
      17,
      'await [\n  [\n    first,\n    second,\n  ],\n]!;',
    ],
    [call(between('', call('f', first, second), '.g')), 16, 'f(\n  first,\n  second,\n).g();'],
    [between('tooLong = ', array()), 8, 'tooLong = [];'],
  ])('breaks lines as a formatter would (%#)', (code, width, printed, style) => {
    expect(printStatement(code, { ...styleIn(''), width, ...style }).join('\n')).toBe(printed);
  });
});

describe('the samples of a pattern', () => {
  it.each([
    [/^(?:cat|dog)s?$/, ['cat', 'dog', 'cats']],
    [/\d+/, ['12', '1']],
    [/[a-z]{2,4}/, ['abc', 'ab', 'abcd']],
    [/[A-Z]{3}/, ['ABC']],
    [/(x|y)\1/, ['xx']],
    [/[éx-z]/, ['é', 'x']],
    [/[^a-z]/, ['1', 'A']],
    [/\p{Lu}/u, ['A']],
  ])('%s start with %j', ({ source, flags }, samples) => {
    expect(samplesOf(source, flags).slice(0, samples.length)).toEqual(samples);
  });

  it.each([/^a{3}$/, /^[1-3]{4}$/, /^[a-c]+-\w*$/, /^(?:xy){2,}$/])('%s all match it', (pattern) => {
    const samples = samplesOf(pattern.source, '');
    expect(samples).not.toEqual([]);
    expect(samples.filter((text) => !pattern.test(text))).toEqual([]);
  });

  it.each(['(', '^$', 'x'.repeat(81)])('%s are none', (source) => expect(samplesOf(source, '')).toEqual([]));
});
