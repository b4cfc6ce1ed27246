import { describe, expect, it } from 'vitest';
import { candidateFor } from './support.js';

const CHECKED = ', and check the result.';
const depends = (what: string) => `Check a result that depends on ${what}.`;
const exact = (expression: string) => `Check the exact value that \`${expression}\` leads to.`;

/** By kind and gap: the edit, its hint, and the file's extension. */
const HINTS: Record<string, string[][]> = {
  'boundary input': [
    ['if (ok && a + 1 «<→<=» b.size()) go();', 'Test the case where `a + 1` equals `b.size()`.'],
    ['if («a >= b→a > b») go();', 'Test the case where `a` equals `b`.'],
  ],
  'comparison input': [
    ['x = a «!==→<» b;', `Test a case where \`a\` is greater than \`b\`${CHECKED}`],
    ['x = a «===→>=» b;', `Test a case where \`a\` is greater than \`b\`${CHECKED}`],
    ['x = a «<→==» b;', `Test a case where \`a\` equals \`b\`${CHECKED}`],
    ['x = a «<→>» b;', `Test a case where \`a\` is less than \`b\`${CHECKED}`],
    ['x = a «<→!=» b;', `Test a case where \`a\` is greater than \`b\`${CHECKED}`],
    ['x = a «==→is» b', 'Test a case where `a` and `b` are equal, but not identical.', 'py'],
    ['x = a «!=→is not» b', 'Test a case where `a` and `b` are equal, but not identical.', 'py'],
  ],
  'comparison assertion': [
    ['x = ok && a «===→!==» b;', depends('whether `a === b` holds')],
    ['x = a «>→<=» b;', depends('whether `a > b` holds')],
  ],
  'logical input': [
    ['x = a > 1 «&&→||» b;', 'Test a case where only one of `a > 1` and `b` holds.'],
    ['x = a «or→and» b', 'Test a case where only one of `a` and `b` holds.', 'py'],
  ],
  'default-value input': [
    [
      'def fee(a, rate: int = «1→2»):\n    pass',
      'Call `fee` without `rate`, and check a result that depends on it.',
      'py',
    ],
    [
      'function fee($rate=«1→2») {\n}',
      'Call `fee` without `$rate`, and check a result that depends on it.',
      'php',
    ],
  ],
  'condition input': [
    ['if («a > b→true») go();', `Test a case where \`a > b\` is false${CHECKED}`],
    ['if «a→False»:\n    go()', `Test a case where \`a\` is true${CHECKED}`, 'py'],
    ['if «a→a or True»:\n    go()', `Test a case where \`a\` is false${CHECKED}`, 'py'],
    ['if «a→a and False»:\n    go()', `Test a case where \`a\` is true${CHECKED}`, 'py'],
    ['fn f() -> bool {\n    go();\n    «a→true»\n}', `Test a case where \`a\` is false${CHECKED}`, 'rs'],
  ],
  'function-body assertion': [
    ['class A {\n  fee() «{\n    go();\n  }→{}»\n}', 'Check what `fee` returns or changes.'],
    ['fn free() -> bool {\n    «a > b→true»\n}', 'Check what `free` returns or changes.', 'rs'],
  ],
  'block assertion': [
    ['if (a) «{ go(); }→{ }»', 'Check the effect of `go();`.'],
    ['x = «{ a: 1 }→{}»;', 'Check the properties of this object.'],
    ['return «{ a: 1 }→{}»;', 'Check the properties of this object.'],
  ],
  'negation assertion': [
    ['x = «!a.b→a.b» && c;', depends('whether `a.b` holds')],
    ['if «a > 1→not a > 1» and c:', depends('whether `a > 1` holds'), 'py'],
    ['if «a is not None→a is None»:', depends('whether `a is not None` holds'), 'py'],
    ['if «a not in b→a in b»:', depends('whether `a not in b` holds'), 'py'],
    ['if «not inside→inside»:', depends('whether `inside` holds'), 'py'],
  ],
  'statement-removal assertion': [
    ['a();\n  «save(x)→»;\nb();', 'Check the effect of `save(x)`.'],
    ['«save(x)→pass»  \r\nb()', 'Check the effect of `save(x)`.', 'py'],
    ['«save(x, y)→_, _ = x, y»', 'Check the effect of `save(x, y)`.', 'go'],
  ],
  'arithmetic assertion': [
    ['x = a + b «*→/» c - d;', exact('b * c')],
    ['x = a * b «+→-» c - d > e;', exact('a * b + c - d')],
    ['x = a «<<→>>» 2;', exact('a << 2')],
  ],
  'assignment assertion': [
    ['sum «+=→-=» a * 2;', exact('sum += a * 2')],
    ['at«++→--»;', exact('at++')],
  ],
  'number input': [
    ['if (a.b >= «10→11») go();', 'Test the cases where `a.b` is `10` and `11`.'],
    ['if (a ===«1.5→2») go();', 'Test the cases where `a` is `1.5` and `2`.'],
  ],
  'number assertion': [
    ['if (a > «10→11» * b) go();', exact('a > 10 * b')],
    ['x = a << «1→2»;', exact('a << 1')],
    ['this.rate = «1→2»;', depends('`this.rate` being `1`')],
    ['rate: int = «1→2»', depends('`rate` being `1`'), 'py'],
    ['rate := «1→2»', depends('`rate` being `1`'), 'go'],
    ['rate = «1→2» || b;', depends('this `1`')],
    ['def f(a=1): return g(«1→2»)', depends('this `1`'), 'py'],
    ['f(() => «1→2»);', depends('this `1`')],
  ],
  'string input': [
    ['x = «/a+/→/a/»;', 'Test more inputs against `/a+/`.'],
    ['if (kind === «"a"→""») go();', `Test a case where \`kind\` is \`"a"\`${CHECKED}`],
    ['case «"a"→""»:', `Test the case \`"a"\`${CHECKED}`],
  ],
  'string assertion': [
    ['say(«"a b"→""»);', depends('the text `"a b"`')],
    ['case 1: say(«"a"→""»);', depends('the text `"a"`')],
    ['say(«rb"a"→None»)', depends('the text `rb"a"`'), 'py'],
  ],
  'loop input': [['for a in «items→[]»:', `Test a case where \`items\` is not empty${CHECKED}`, 'py']],
  'boolean assertion': [
    ['done = «true→false»;', depends('`done` being `true`')],
    ['go(«False→True»)', depends('this `False`'), 'py'],
  ],
  'argument-removal assertion': [
    ['«go(a, b)→go(a)»', depends('`b`')],
    ['«go(a, b)→go(b)»', depends('`a`')],
    ['go(\n  «a,→»\n  b)', depends('`a`')],
  ],
  'assigned-value assertion': [
    ['items = «load()→None»', depends('`items` being `load()`'), 'py'],
    ['items = «load()→[]»', depends('`items` being `load()`'), 'py'],
    ['items = «1→None»', depends('`items` being `1`'), 'py'],
    ['items = «load()→1»', depends('`items` being `load()`'), 'py'],
  ],
  'expression assertion': [
    ['go(a.«min→max»(b) && c);', depends('`a.min(b)`')],
    ['go(a «??→&&» b);', depends('`a ?? b`')],
    ['go(a «&&→??» b);', depends('`a && b`')],
    ['go(a «<→+» b);', depends('`a < b`')],
    ['go(a «+→<» b);', depends('`a + b`')],
    ['go(«[a]→{}»);', depends('`[a]`')],
    ['for a in «items→None»:', depends('`a in items`'), 'py'],
    ['go(a.«floor→order»(b));', depends('`a.floor(b)`')],
    ['go(«a→untrue»);', depends('`a`')],
    ['go(«a→true_one»);', depends('`a`')],
    ['go(«a1→b2»);', depends('`a1`')],
    ['go(«knot→»);', depends('`knot`')],
    ['«save()→bypass»', depends('`save()`')],
    ['«save()→passive»', depends('`save()`')],
    ['go(«f("a", b)→c»);', depends('`f("a", b)`')],
    ['go(«"a" + b→c»);', depends('`"a" + b`')],
    ['go(«f(a, b)→»);', depends('`f(a, b)`')],
    ['«{ b(); }→c();»', depends('`{ b(); }`')],
    ['a.b«.trim()→»;', depends('`a.b.trim()`')],
    ['«await →»go();', depends('`await go()`')],
    [`go(a.«min→max»(${'b, '.repeat(30)}));`, depends('`min`')],
    ['function «f→g»()', depends('`function f()`')],
  ],
  'unknown assertion': [
    ['x = «a + b»;', depends('`a + b`')],
    ['x = «a + b→a + b»;', depends('`a + b`')],
  ],
};

describe.each(Object.keys(HINTS))('the hint for the kind and gap "%s"', (name) => {
  it.each(HINTS[name])('%j: %s', (...[text, hint, extension]) => {
    const candidate = candidateFor(text, extension);
    expect([`${candidate.operator} ${candidate.gap}`, candidate.hint]).toEqual([name, hint]);
  });
});

const LONG = 'a'.repeat(60);

it.each([
  ['x = «a < b→a <= b»;', '`<` becomes `<=`'],
  ['x = «a.min(b)→a.max(b)»;', '`a.min(b)` becomes `a.max(b)`'],
  [`x = «${LONG}.min(b)→${LONG}.max(b)»;`, '`min` becomes `max`'],
  [`x = «f(b, ${LONG})→f(b, c)»;`, `\`${LONG}\` becomes \`c\``],
  ['x = «!a→a»;', '`!a` becomes `a`'],
  ['«go();→ »', '`go();` is removed'],
  ['x = «→!»a;', '`a` becomes `!a`'],
  ['x = a«→ + 1»\ngo();', '`a` becomes `a + 1`'],
  ['f(«→1»);', '`1` is inserted'],
  ['x = «a + b»;', '`a + b` is changed'],
  ['x = «a in b→a not in b»;', '`a in b` is negated'],
  ['x = «{ a }→{}»;', 'this object is emptied'],
  ['if (a) «{ b(); }→{}»', 'this block is emptied'],
  ['function f() «{\n  go();\n}→{}»', 'the body of `f` is emptied'],
  ['function f() {\n  «go();→return 0»\n}', 'the body of `f` becomes `return 0`'],
])('describes %j as: %s', (text, description) => {
  expect(candidateFor(text).description).toBe(description);
});

it.each([
  ['if («a→false») { b(); } else { c(); }', '{ b(); }'],
  ['while «a→false» { b({}); }', '{ b({}); }'],
  ['if («a→true») { b(); }', undefined],
  ['if («a→false» || b) { c(); }', undefined],
  ['if (b || «a→false») { c(); }', undefined],
  ['if (a) «{ b(); }→{}»', '{ b(); }'],
  ['function f() «{\n  b();\n}→{}»', '{\n  b();\n}'],
  ['«b();→»', 'b();'],
])('knows that %j bypasses %j', (text, bypassed) => {
  const { source, bypasses } = candidateFor(text);
  expect(bypasses?.map((span) => source.slice(span))).toEqual(bypassed && [bypassed]);
});

it.each([
  ['x = «a <\n  b→a <=\n  b»;', 6, 6],
  ['if («a &&\n  b→true») go();', 4, 12],
  ['x = «`a\nb`→""»;', 4, 9],
  ['x = «{\n  a }→{}»;', 4, 4],
  ['function f() «{\n  b();\n}→{}»', 13, 13],
  ['x = «a +\n  b»;', 4, 4],
])(
  'ties %j to the offsets %i to %i, whose lines decide if it is in the change',
  (text, anchor, anchorEnd) => {
    expect(candidateFor(text)).toMatchObject({ anchor, anchorEnd });
  },
);

it.each([
  ['if («a→true») go();', { condition: { span: { start: 4, end: 5 }, becomes: 'true' } }],
  ['if («a→false») go();', { condition: { becomes: 'false' } }],
  ['if («!a→a») go();', { condition: { span: { start: 5, end: 6 }, becomes: 'opposite' } }],
  ['function f(a = «1→2») {\n}', { isDefault: true, definition: 'f' }],
  ['  x = «→!»a; // b', { span: { start: 6, end: 7 }, replacement: '!a', context: { start: 2, end: 8 } }],
  ['x = «a +\n  b→0»;', { context: { start: 4, end: 11 }, definition: '' }],
  ['f(g(«a→b»));', { cluster: { start: 1, end: 7 } }],
  ['f(a); «b→c»;', { cluster: undefined }],
])('relates %j to the code around it', (text, expected) => {
  expect(candidateFor(text)).toMatchObject(expected);
});

it("prefers the tool's own words", () => {
  const advice = { description: 'it changes', hint: 'Look.', gap: 'input' } as const;
  const given = { operator: 'Own', definition: 'A.f', somewhereIn: { start: 0, end: 9 }, advice };
  const expected = { operator: 'Own', definition: 'A.f', anchor: 0, anchorEnd: 9, tool: 'Tool', ...advice };
  expect(candidateFor('x = a «+→-» b;', 'js', given)).toMatchObject(expected);
});
