import { expect, it } from 'vitest';
import { marked, words } from './support.js';

it.each([
  [
    'switch-case',
    'switch (n) { case 1: «a();» }',
    'the case for `1` is emptied',
    'Test a case where `n` is `1`, and check the result.',
  ],
  [
    'switch-case',
    'switch (n) { default: «a();» }',
    'the default case is emptied',
    'Test a case where `n` matches no `case`, and check the result.',
  ],
  ['boundary', 'if (a «<→<=» b);', '`a < b` becomes `a <= b`', 'Test the case where `a` equals `b`.'],
  [
    'boundary',
    'for (; ok && i «<→<=» n; );',
    '`i < n` becomes `i <= n`',
    'Check a result that depends on whether this loop runs when `i` equals `n`.',
  ],
  [
    'narrowed-range',
    'x = n «> 3→=== 4»',
    '`n > 3` holds only for the nearest value',
    'Test a case where `n` is well above `3`.',
  ],
  [
    'narrowed-range',
    'x = n «< 3→=== 2»',
    '`n < 3` holds only for the nearest value',
    'Test a case where `n` is well below `3`.',
  ],
  [
    'condition',
    'while («a→false»);',
    '`a` is always false',
    'Test a case where this loop runs at least once, and check what it does.',
  ],
  [
    'condition',
    'do; while («a→false»)',
    '`a` is always false',
    'Test a case where this loop runs more than once, and check what it does.',
  ],
  [
    'condition',
    'if («a→false») b();',
    '`a` is always false',
    'Test a case where `a` is truthy, and check what that branch does.',
  ],
  [
    'condition',
    'if («a.b→true») b(); else c();',
    '`a.b` is always true',
    'Test a case where `a.b` is falsy, and check what that branch does.',
  ],
  [
    'condition',
    'if («!a→true») b();',
    '`!a` is always true',
    'Test a case where `a` is truthy, and check that the code it guards does not run.',
  ],
  [
    'condition',
    'x = «!a→false» ? b : c',
    '`!a` is always false',
    'Test a case where `a` is falsy, and check the value that it chooses.',
  ],
  [
    'condition',
    'x = «-a→false» ? b : c',
    '`-a` is always false',
    'Test a case where `-a` is true, and check the value that it chooses.',
  ],
  [
    'condition',
    'x = «a !== b→true»',
    '`a !== b` is always true',
    'Test a case where `a` is `b`, and check the result.',
  ],
  [
    'condition',
    'x = «a !== b→false»',
    '`a !== b` is always false',
    'Test a case where `a !== b` is true, and check the result.',
  ],
  [
    'condition',
    'x = «a === b→true»',
    '`a === b` is always true',
    'Test a case where `a === b` is false, and check the result.',
  ],
  [
    'condition',
    'if («f()→true» && b);',
    '`f()` is always true',
    'Test a case where `f()` is false and the rest of the condition is true.',
  ],
  [
    'condition',
    'if (a || «f()→false»);',
    '`f()` is always false',
    'Test a case where `f()` is true and the rest of the condition is false.',
  ],
  ['string', "kind === '«a»'", "the text `'a'` is emptied", "Test a case where `kind` is `'a'`."],
  ['string', "'«a»' != kind", "the text `'a'` is emptied", "Test a case where `kind` is `'a'`."],
  [
    'string',
    "switch (kind) { case '«a»': }",
    "the text `'a'` is emptied",
    "Test a case where `kind` is `'a'`.",
  ],
  ['number', 'n < «3→2»', '`3` becomes `2`', 'Test the values on both sides of the limit in `n < 3`.'],
  [
    'number',
    'function f(n = «3→2») {}',
    '`3` becomes `2`',
    'Test a case where `n` is left out, and check the result.',
  ],
  [
    'index',
    'a[i«→ - 1»]',
    'the index `i` becomes `i - 1`',
    'Test with different values next to each other in `a`, and check which one is used.',
  ],
  [
    'logical',
    'a «||→&&» b',
    '`a || b` becomes `a && b`',
    'Test a case where only one of `a` and `b` is truthy.',
  ],
  ['logical', 'a «??→||» b', '`a ?? b` becomes `a || b`', "Test a case where `a` is `0`, `''` or `false`."],
  [
    'operand-removal',
    'x = a« && b»',
    '`&& b` is removed',
    'Test a case where `a` is truthy, and check the effect of `b`.',
  ],
  [
    'operand-removal',
    'x = a« || b»',
    '`|| b` is removed',
    'Test a case where `a` is falsy, and check the effect of `b`.',
  ],
  [
    'operand-removal',
    'x = a« ?? b»',
    '`?? b` is removed',
    'Test a case where `a` is null or undefined, and check the effect of `b`.',
  ],
  [
    'operand-removal',
    'x = «a && »b',
    '`a &&` is removed',
    'Test a case where `a` is falsy, and check the result.',
  ],
  [
    'operand-removal',
    'x = «a || »b',
    '`a ||` is removed',
    'Test a case where `a` is truthy, and check the result.',
  ],
  [
    'operand-removal',
    'x = «a ?? »b',
    '`a ??` is removed',
    'Test a case where `a` is set, and check the result.',
  ],
  [
    'optional-chain',
    'a.b«?.»()',
    'the `?.` after `a.b` is removed',
    'Test a case where `a.b` is null or undefined.',
  ],
  [
    'statement-removal',
    'for (a of b) { «break;» }',
    '`break;` is removed',
    'Test a case where the code that `break;` skips would change the result.',
  ],
  [
    'loop-control',
    'for (a of b) «continue→break»;',
    '`continue` becomes `break`',
    'Test a case where more elements that matter follow the one that reaches this `continue`.',
  ],
])('%s: %s', async (operator, example, description, hint) => {
  expect((await marked(example, { operator })).candidate).toMatchObject({ description, hint, gap: 'input' });
});

it.each([
  ...words('ready done ok isOpen a.hasRows this.#canGo a_shouldRun allowAll loaded a.closed').map((name) => [
    name,
    'true',
  ]),
  ...words('book okay island thisOne is a.rows feeds').map((name) => [name, 'truthy']),
])('by its name, `%s` is said to be %s', async (name, said) => {
  const { candidate } = await marked(`class A { #canGo; f() { if («${name}→false») go(); } }`);
  expect(candidate.hint).toContain(`\`${name}\` is ${said},`);
});

it.each([
  [46, true],
  [47, false],
])('with a first operand of %i characters, a swap quotes the operands: %s', async (length, isQuoted) => {
  const name = 'a'.repeat(length);
  const { candidate } = await marked(`x = ${name} «+→-» b`);
  expect(candidate.description).toBe(
    isQuoted ? `\`${name} + b\` becomes \`${name} - b\`` : '`+` becomes `-`',
  );
});

it.each([
  ['every', 'some', 'a list in which some elements match and some do not'],
  ['max', 'min', 'values that differ, and check which one is chosen'],
  ['startsWith', 'endsWith', 'a text that matches at one end only'],
  ['trimStart', 'trimEnd', 'a text with spaces at both ends'],
  ['toLowerCase', 'toUpperCase', 'a text with letters, and check their case'],
  ['toLocaleUpperCase', 'toLocaleLowerCase', 'a text with letters, and check their case'],
  ...words(`
    setDate:setTime setTime:setDate setUTCDate:setTime setFullYear:setMonth setUTCMonth:setUTCFullYear
    setMinutes:setHours setUTCHours:setUTCMinutes setSeconds:setMilliseconds setMilliseconds:setSeconds
  `).map((pair) => [...pair.split(':'), 'the exact date that results']),
  ['parseFloat', 'parseInt', 'a number with a fraction'],
  ['parseInt', 'parseFloat', 'a text that holds a fraction'],
  ['ceil', 'floor', 'a value with a fraction above one half'],
  ['round', 'floor', 'a value with a fraction above one half'],
  ['trunc', 'floor', 'a negative value with a fraction'],
  ['indexOf', 'lastIndexOf', 'a case with more than one match'],
  ['find', 'findLast', 'a case with more than one match'],
  ['findIndex', 'findLastIndex', 'a case with more than one match'],
  ['replaceAll', 'replace', 'a text with more than one match'],
  ['push', 'unshift', 'a list of several elements, and check their order'],
  ['pop', 'shift', 'a list of several elements, and check their order'],
  ['padStart', 'padEnd', 'a text that needs padding'],
  ['encodeURIComponent', 'encodeURI', 'a text with `&` or `/`'],
  ['decodeURI', 'decodeURIComponent', 'a text with `&` or `/`'],
])('`%s` swapped for `%s` asks for %s', async (from, to, test) => {
  expect((await marked(`x = a.«${from}→${to}»()`)).candidate).toMatchObject({
    description: `\`${from}\` becomes \`${to}\``,
    hint: `For \`a.${from}\`, test ${test}.`,
    gap: 'input',
  });
});

it.each([
  ['toSorted', 'elements that start out of order, and check their order'],
  ['reverse', 'several different elements, and check their order'],
  ['filter', 'an element that must be left out'],
  ['substring', 'a value from which something must be cut off, or which must stay unchanged'],
  ['trim', 'a text with spaces around it'],
])('a removed call to `%s` asks for %s', async (name, test) => {
  expect((await marked(`x = a«.${name}()»`)).candidate).toMatchObject({
    description: `the call to \`${name}\` is removed`,
    hint: `For \`a.${name}\`, test ${test}.`,
    gap: 'input',
  });
});

it.each([
  ['«^»a', '`^` is removed', 'with something before the part that matches'],
  ['a«$»', '`$` is removed', 'with something after the part that matches'],
  ['a«{1,2}»', '`a{1,2}` becomes `a`', 'in which `a` matches several times'],
  ['a«?»', '`a?` becomes `a`', 'in which `a` matches not at all'],
  ['a(?«!→=»b)', '`(?!b)` is negated', 'for which `(?!b)` decides the match'],
  ['(?<«=→!»b)a', '`(?<=b)` is negated', 'for which `(?<=b)` decides the match'],
  ['[«→^»ab]', '`[ab]` is negated', 'for which `[ab]` decides the match'],
  ['\\«W→w»', '`\\W` is negated', 'for which `\\W` decides the match'],
  ['a«|b»|c', 'the alternative `b` is removed', 'that only `b` matches'],
])('the pattern %s: %s', async (pattern, edit, test) => {
  const { candidate, codeIn } = await marked(`x = /${pattern}/`);
  const quoted = `\`${codeIn(candidate.span)}\``;
  expect(candidate).toMatchObject({
    description: `${edit} in ${quoted}`,
    hint: `For ${quoted}, test a text ${test}.`,
    gap: 'input',
  });
});
