import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { NOISE_RULES } from '../../src/languages/javascript/noise/index.js';
import type { Mutant } from '../../src/model/mutant.js';
import { applyEdit, contains } from '../../src/model/source.js';
import { mutate } from './support.js';

/** The example's code, and for each mark a test of whether it means a mutant. */
function readExample(example: string) {
  const marks: ((mutant: Mutant) => boolean)[] = [];
  let text = '';
  example.split(/[«»]/).forEach((piece, index) => {
    const [original, ...replacements] = piece.split('→');
    const span = { start: text.length, end: text.length + original.length };
    text += original;
    if (index % 2 === 0) return;
    if (replacements.length === 0)
      marks.push(
        (mutant) =>
          contains(span, mutant.span) || contains(span, { start: mutant.anchor, end: mutant.span.end }),
      );
    for (const replacement of replacements) {
      marks.push((mutant) => applyEdit(text, mutant) === applyEdit(text, { span, replacement }));
    }
  });
  return { text, marks };
}

const OTHERS = (name: string) => NOISE_RULES.map((rule) => rule.name).filter((other) => other !== name);

describe.each(NOISE_RULES)('$name', ({ name, reason, skips, keeps }) => {
  const options = { level: 'deep' as const, keepNoise: OTHERS(name) };

  test('gives its reason in a sentence, and has examples of both kinds', () => {
    expect(reason).toMatch(/^[A-Z].+\.$/);
    expect(Math.min(skips.length, keeps.length)).toBeGreaterThan(0);
  });

  test.each(skips)('skips %s', async (example) => {
    const { text, marks } = readExample(example);
    const off = (await mutate(text, { ...options, keepNoise: ['all'] })).mutants;
    const on = (await mutate(text, options)).mutants;
    const programs = (mutants: Mutant[]) => mutants.map((mutant) => applyEdit(text, mutant));

    expect(off.filter(({ ignored }) => ignored)).toEqual([]);
    for (const means of marks) expect(off.some(means)).toBe(true);
    expect(programs(on)).toEqual(programs(off));
    expect(programs(on.filter(({ ignored }) => ignored))).toEqual(
      programs(off.filter((mutant) => marks.some((means) => means(mutant)))),
    );
    expect(on.find(({ ignored }) => ignored)?.ignored).toBe(`${reason} Noise rule \`${name}\`.`);
  });

  test.each(keeps)('keeps %s', async (text) => {
    const { mutants } = await mutate(text, options);

    expect(mutants.length).toBeGreaterThan(0);
    expect(mutants.filter(({ ignored }) => ignored).map((mutant) => applyEdit(text, mutant))).toEqual([]);
  });
});

const tested = async (text: string, options = {}) =>
  (await mutate(text, options)).mutants
    .filter(({ ignored }) => !ignored)
    .map((each) => applyEdit(text, each));

test('the manual lists exactly these rules', () => {
  const manual = readFileSync(new URL('../../docs/noise.md', import.meta.url), 'utf8');
  const section = manual.slice(0, manual.indexOf('## The `ignore` setting'));

  expect(section.match(/(?<=^\| `)[a-z-]+/gm)).toEqual(NOISE_RULES.map(({ name }) => name));
});

test('a statement may hold noise of several kinds, and is tested when one of their rules is off', async () => {
  const text = "if (n > max) { logger.warn('big'); metrics.increment('big'); }";

  expect(await tested(text)).toEqual([]);
  expect(await tested(text, { keepNoise: ['metrics'] })).toContain(text.replace('>', '>='));
});

test('an equivalent mutant stands in for no other', async () => {
  const text = 'function f(n: number) { if (n > 9) n = 9; use(n); }';

  expect(await tested(text)).toContain(text.replace('n > 9', 'true'));
  expect(await tested(text, { keepNoise: ['all'] })).not.toContain(text.replace('n > 9', 'true'));
});

test("a component's markup may read what its script only logs", async () => {
  const text = '<script>\nconst total = a + b;\nlogger.info(total);\n</script>\n<p>{total}</p>';

  expect(await tested(text, { path: 'src/Sum.svelte' })).toEqual([text.replace('+', '-')]);
});

test('a variable of the same name elsewhere is another variable', async () => {
  const text =
    'function f() { const n = a + b; logger.info(n); go(); } function g() { const n = c * d; return n; }';

  expect(await tested(text, { operators: ['arithmetic'] })).toEqual([text.replace('*', '/')]);
});

test('an unknown rule is refused', async () => {
  await expect(mutate('a();', { keepNoise: ['loging'] })).rejects.toThrow(
    /not a noise rule.*Did you mean `logging`/s,
  );
});
