import { expect, it } from 'vitest';
import { marked } from './support.js';

const LONG = 'aNameThatIsLongEnough, toPushTheWholeStatement, pastWhatFitsASentence';

it.each([
  [
    'arithmetic',
    'a «-→+» b',
    '`a - b` becomes `a + b`',
    'Check the exact value that `a - b` leads to, in a case where `b` is not 0.',
  ],
  [
    'arithmetic',
    'a «*→/» b',
    '`a * b` becomes `a / b`',
    'Check the exact value that `a * b` leads to, in a case where `b` is not 0 or 1.',
  ],
  ['arithmetic', 'a «+→-» 2', '`a + 2` becomes `a - 2`', 'Check the exact value that `a + 2` leads to.'],
  ['bitwise', 'a «^→&» b', '`a ^ b` becomes `a & b`', 'Check the exact bits of `a ^ b`.'],
  ['assignment', 'a «*=→/=» 2', '`*=` becomes `/=`', 'Check the exact value of `a` after `a *= 2`.'],
  [
    'assignment',
    'a «||=→&&=» b',
    '`||=` becomes `&&=`',
    'Check the exact value of `a` after this `||=`, in a case where it assigns.',
  ],
  [
    'update',
    'i«--→++»',
    '`i--` becomes `i++`',
    'Check a result that depends on the value of `i` after `i--`.',
  ],
  [
    'update',
    '«++→--»i',
    '`++i` becomes `--i`',
    'Check a result that depends on the value of `i` after `++i`.',
  ],
  ['unary', 'x = «+→-»n', '`+n` becomes `-n`', 'Check a result that depends on the sign of `+n`.'],
  ['unary', 'x = «-»n', '`-n` becomes `n`', 'Check a result that depends on the sign of `-n`.'],
  [
    'function-body',
    'f = () => «1→undefined»',
    '`f` only returns `undefined`',
    'Check what `f` returns or changes.',
  ],
  [
    'function-body',
    'a.on(() => «{ go(); }→{}»)',
    'the function given to `a.on` does nothing',
    'Check what the function given to `a.on` returns or changes.',
  ],
  [
    'function-body',
    'new Job(() => «1→undefined»)',
    'the function given to `Job` only returns `undefined`',
    'Check what the function given to `Job` returns or changes.',
  ],
  [
    'function-body',
    'on?.(() => «{ go(); }→{}»)',
    'the function given to `on` does nothing',
    'Check what the function given to `on` returns or changes.',
  ],
  [
    'function-body',
    '(() => «{ go(); }→{}»)()',
    'this function does nothing',
    'Check what this function returns or changes.',
  ],
  [
    'block',
    'if (a) «{ b(); }→{}»',
    'the branch of `if (a)` is emptied',
    'Check what the branch of `if (a)` does.',
  ],
  [
    'block',
    'if (a) b(); else «{ c(); }→{}»',
    'the `else` branch of `if (a)` is emptied',
    'Check what the `else` branch of `if (a)` does.',
  ],
  ['block', 'try «{ a(); }→{}» finally {}', 'the `try` block is emptied', 'Check what the `try` block does.'],
  [
    'block',
    'try {} finally «{ a(); }→{}»',
    'the `finally` block is emptied',
    'Check what the `finally` block does.',
  ],
  [
    'block',
    'try {} catch «{ a(); }→{}»',
    'the `catch` block is emptied',
    'Test a case where the `try` block throws, and check how that is handled.',
  ],
  ['block', 'do «{ a(); }→{}» while (b)', "the loop's body is emptied", "Check what the loop's body does."],
  ['block', 'found: «{ a(); }→{}»', 'this block is emptied', 'Check what this block does.'],
  ['array', 'x = «[a]→[]»', '`[a]` becomes `[]`', 'Check a result that depends on the elements of `[a]`.'],
  [
    'array',
    "x = «[]→['mutagate']»",
    "`[]` becomes `['mutagate']`",
    'Check that this array starts empty: compare a whole result, not only a part of it.',
  ],
  [
    'array',
    'x = «Array(3)→Array()»',
    '`Array(3)` becomes `Array()`',
    'Check the length and contents of `Array(3)`.',
  ],
  [
    'object',
    'x = «{ a: 1, b, ...c }→{}»',
    '`{ a: 1, b, ...c }` becomes `{}`',
    'Check a result that depends on what this object holds (`a`, `b`, `...c`).',
  ],
  [
    'object',
    'x = «{ a, b, c, d }→{}»',
    '`{ a, b, c, d }` becomes `{}`',
    'Check a result that depends on what this object holds (`a`, `b`, `c`, …).',
  ],
  [
    'element-removal',
    'x = [«a, »b]',
    'the element `a` is removed',
    'Check a result that depends on the element `a`.',
  ],
  ['property-removal', 'x = { «...a, »b }', '`...a` is removed', 'Check a result that depends on `...a`.'],
  [
    'property-removal',
    'x = { «a: 1, »b }',
    'the property `a` is removed',
    'Check a result that depends on the property `a`.',
  ],
  [
    'comparison',
    'a «==→!=» b',
    '`a == b` becomes `a != b`',
    'Check a result that depends on `a == b`, once when it is true and once when it is false.',
  ],
  ['string', "x = '«a»'", "the text `'a'` is emptied", "Check a result that depends on the text `'a'`."],
  [
    'string',
    "x = '«→mutagate»'",
    "`''` becomes `'mutagate'`",
    'Check a result that depends on this text being empty.',
  ],
  ['string', "x = a + '«b»'", "the text `'b'` is emptied", "Check a result that depends on the text `'b'`."],
  ['string', "new TypeError('«a»')", "the text `'a'` is emptied", 'Check the message of this `TypeError`.'],
  ['string', "Error('«a»' as string)", "the text `'a'` is emptied", 'Check the message of this `Error`.'],
  ['string', "make()('«a»')", "the text `'a'` is emptied", "Check a result that depends on the text `'a'`."],
  ['number', 'x = «3→4»', '`3` becomes `4`', 'Check a result that depends on the exact value `3`.'],
  ['negation', 'x = «!»a', 'the `!` of `!a` is removed', 'Check a result that depends on `!a`.'],
  ['boolean', 'go(«true→false»)', '`true` becomes `false`', 'Check a result that depends on this `true`.'],
  [
    'boolean',
    'x = { a: «false→true» }',
    '`false` becomes `true`',
    'Check a result that depends on `a` being `false`.',
  ],
  [
    'boolean',
    '() => { return «false→true»; }',
    '`false` becomes `true`',
    'Check the result of a case that reaches this `return false`.',
  ],
  [
    'statement-removal',
    '«a.b = 1;»',
    '`a.b = 1` is removed',
    'Check a result that depends on `a.b` being set here.',
  ],
  ['statement-removal', '«a().b();»', '`a().b()` is removed', 'Check the effect of this call to `b`.'],
  ['statement-removal', '«a[0]();»', '`a[0]()` is removed', 'Check the effect of this call to `a[0]`.'],
  ['statement-removal', '«i++;»', '`i++` is removed', 'Check the effect of `i++`.'],
  ['statement-removal', '«throw e;»', '`throw e;` is removed', 'Check that `e` is thrown.'],
  ['statement-removal', '«for (;;) {\n}»', 'this loop is removed', 'Check what this loop does.'],
  [
    'statement-removal',
    `«db.save(${LONG});»`,
    'this call to `db.save` is removed',
    'Check the effect of this call to `db.save`.',
  ],
  [
    'statement-removal',
    `«a = [${LONG}];»`,
    'this assignment to `a` is removed',
    'Check a result that depends on `a` being set here.',
  ],
  ['statement-removal', '«throw f(\n);»', 'this `throw` is removed', 'Check that `f( )` is thrown.'],
  ['statement-removal', '«await f(\n);»', 'this statement is removed', 'Check the effect of `await f( )`.'],
  [
    'return-value',
    '() => { return «a→undefined»; }',
    '`undefined` is returned for `a`',
    'Check the value returned here, `a`.',
  ],
  [
    'early-return',
    '() => { a(); «→return; »switch (b) {} }',
    'the function returns before this `switch`',
    'Check what the function does from this `switch` on.',
  ],
])('%s: %s', async (operator, example, description, hint) => {
  expect((await marked(example, { operator })).candidate).toMatchObject({
    description,
    hint,
    gap: 'assertion',
  });
});

it('a removed `await` asks for a case that is late', async () => {
  expect((await marked('«await »f()')).candidate).toMatchObject({
    description: '`f()` is not awaited',
    hint: 'Test a case where `f()` finishes late or fails.',
    gap: 'timing',
  });
});
