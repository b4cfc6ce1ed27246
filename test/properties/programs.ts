import fc from 'fast-check';

const OPERATORS = '+ - * / % ** < <= > >= === !== == && || & | <<'.split(' ');
const ATOMS = [
  'a',
  'b',
  'c',
  '0',
  '1',
  '7',
  "''",
  "'x'",
  'true',
  'false',
  'null',
  'box.n',
  'box.none?.n',
  'list.length',
];

const { statements } = fc.letrec<{ value: string; statement: string; statements: string }>((tie) => {
  const [value, block] = [tie('value'), tie('statements')];
  const form = (template: (...parts: string[]) => string, ...parts: fc.Arbitrary<string>[]) =>
    fc.tuple(...parts).map((texts) => template(...texts));
  const binary = form((x, sign, y) => `(${x}) ${sign} (${y})`, value, fc.constantFrom(...OPERATORS), value);
  return {
    value: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'value' },
      fc.constantFrom(...ATOMS),
      binary,
      binary,
      // Without parentheses, so that a swapped operator regroups what is around it.
      form(
        (...parts) => parts.join(' '),
        ...[0, 1, 2, 3, 4].map((at) =>
          fc.constantFrom(...(at % 2 ? OPERATORS.filter((each) => each !== '**') : ATOMS)),
        ),
      ),
      form((sign, x) => `${sign}(${x})`, fc.constantFrom('!', '-', 'typeof '), value),
      form((x, y, z) => `(${x}) ? ${y} : ${z}`, value, value, value),
      form((x, y) => `((${x}) ?? (${y}))`, value, value),
      form((x) => `seen(${x})`, value),
      form((x, y) => `[${x}, ${y}].filter((each) => each).length`, value, value),
      form((x, y) => `({ n: ${x}, get m() { return ${y}; } }).m`, value, value),
      form((x, y) => `Math.max(${x}, ${y})`, value, value),
      form((x) => `\`<\${${x}}>\`.trim()`, value),
      form((x) => `box?.get(${x})`, value),
      fc.constantFrom('a++', '--b', '(c += 2)', '(box.n ||= 3)'),
    ),
    statement: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'statement' },
      form((x) => `log(${x})`, value),
      form(
        (name, sign, x) => `${name} ${sign} ${x}`,
        fc.constantFrom('a', 'b', 'box.n'),
        fc.constantFrom('=', '+=', '*=', '??='),
        value,
      ),
      form((x) => `list.push(${x})`, value),
      form((x, y) => `if (${x}) return ${y}`, value, value),
      form((x, yes, no) => `if (${x}) {${yes}} else {${no}}`, value, block, block),
      form(
        (body, x) => `for (let i = 0; i < 2; i++) {round();${body}\nif (${x}) continue\nlog(i)}`,
        block,
        value,
      ),
      form(
        (x, one, other) => `switch (${x}) { case 1: ${one}\nbreak\ncase 7: default: ${other}}`,
        value,
        block,
        block,
      ),
      form(
        (body, x, last) =>
          `try {${body}\nif (${x}) throw new Error('no')} catch { log('caught') } finally {${last}}`,
        block,
        value,
        block,
      ),
    ),
    statements: fc
      .array(fc.tuple(tie('statement'), fc.constantFrom('\n', ';', ';\n')), { minLength: 1, maxLength: 2 })
      .map((each) => each.flat().join('')),
  };
});

/** Programs that `log` all that they do. */
export const programs = statements.map(
  (body) => `const seen = (value) => (log(value), value);
const box = { n: 2, get(value) { return this.n + value; } }, list = [];
function run(a, b, c) {
${body}
return [a, b, c, box.n, list];
}
for (const args of [[0, 1, 7], [7, 7, null], ['x', -1, 0]]) attempt(() => run(...args));
log('end');`,
);
