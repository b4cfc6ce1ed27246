import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { UserError } from '../../src/model/errors.js';
import { temporaryFolder } from '../support/repository.js';
import { changedFile, mutate, mutateFiles, programs, type Options } from './support.js';

const FEE = [
  'export function fee(total) {',
  '  if (total >= 50) return 0;',
  '  return total * rate + base;',
  '}',
  '',
].join('\n');

const ids = async (text: string, options?: Options) =>
  (await mutate(text, options)).mutants.map(({ id }) => id);
const operatorsOf = async (text: string, options?: Options) => [
  ...new Set((await mutate(text, options)).mutants.map(({ operator }) => operator)),
];

describe('changed lines', () => {
  test('only tokens on them are altered', async () => {
    expect(await programs(FEE, { lines: [3] })).toEqual([FEE.replace('*', '/'), FEE.replace('+', '-')]);
  });

  test('a body is emptied when its first line changed', async () => {
    expect(await programs(FEE, { lines: [1] })).toEqual(['export function fee(total) {}\n']);
  });

  test('an operator counts on its own line, not where its expression starts', async () => {
    expect(await programs('const x = a\n  + b;', { lines: [1] })).toEqual([]);
    expect(await programs('const x = a\n  + b;', { lines: [2] })).toEqual(['const x = a\n  - b;']);
  });

  test('a template belongs to the change through any of its lines', async () => {
    const { mutants } = await mutate('const x = `a\nb\nc`;\nlet y;', { lines: [3] });

    expect(mutants).toMatchObject([{ replacement: '``', line: 3 }]);
    expect(await programs('const x = `a\nb\nc`;\nlet y;', { lines: [4] })).toEqual([]);
  });

  test('text beyond the basic plane and CRLF leave the edit in its place', async () => {
    const text = '// größe 🙂\r\nconst x = /* 🙂 */ a + b;\r\n';

    expect(await programs(text, { lines: [2] })).toEqual([text.replace('+', '-')]);
  });
});

describe('choosing operators', () => {
  test('each level holds the one below', async () => {
    const text = `${FEE}log('a');`;
    const [basic, standard, deep] = await Promise.all(
      (['basic', 'standard', 'deep'] as const).map((level) => ids(text, { level })),
    );

    expect(standard).toEqual(expect.arrayContaining(basic));
    expect(deep).toEqual(expect.arrayContaining(standard));
    expect(basic.length).toBeLessThan(standard.length);
    expect(standard.length).toBeLessThan(deep.length);
  });

  test('named operators are used whatever their level', async () => {
    expect(await operatorsOf(FEE, { level: 'basic', operators: ['number'] })).toEqual(['number']);
  });

  test('excluded operators are not', async () => {
    expect(await operatorsOf(FEE, { excludeOperators: ['condition', 'arithmetic'] })).toEqual([
      'function-body',
      'boundary',
    ]);
  });

  test.each([{ operators: ['boundry'] }, { excludeOperators: ['Boundary'] }])(
    'a misspelt name is refused: %j',
    async (options) => {
      await expect(mutate(FEE, options)).rejects.toThrow(
        /not an operator.*Did you mean `boundary`.*arithmetic/s,
      );
    },
  );

  test('excluding all that was chosen is refused, not passed as nothing to mutate', async () => {
    await expect(mutate(FEE, { operators: ['number'], excludeOperators: ['number'] })).rejects.toThrow(
      UserError,
    );
  });
});

describe('ids', () => {
  test('survive moved lines, new indentation and CRLF', async () => {
    const moved = `// A note.\n\n${FEE}`.replaceAll('  ', '\t').replaceAll('\n', '\r\n');

    expect(await ids(moved, { level: 'deep' })).toEqual(await ids(FEE, { level: 'deep' }));
  });

  test('survive like code that is added before them', async () => {
    const grown = `function other(total) { return total >= 50; }\n${FEE.replace('{', '{\n  if (a >= b) go(c * d);')}`;

    expect(await ids(grown)).toEqual(expect.arrayContaining(await ids(FEE)));
  });

  test('of a literal follow what it is given to', async () => {
    const before = await ids('let a = true, b = [c];');

    expect((await ids('let y = true, z = [c], a = true, b = [c, d];')).slice(2)).toEqual(before);
  });

  test('of repeated code differ, and do not depend on which lines changed', async () => {
    const text = 'let x = a + b;\nlet y = a + b;';
    const [first, second] = await ids(text);

    expect(first).toMatch(/^[0-9a-e][0-9a-f]{9}$/);
    expect(first).not.toBe(second);
    expect(await ids(text, { lines: [2] })).toEqual([second]);
  });

  test('differ between files', async () => {
    const { mutants } = await mutateFiles([changedFile(FEE, 'b.js'), changedFile(FEE, 'a.js')]);

    expect(new Set(mutants.map(({ id }) => id)).size).toBe(mutants.length);
    expect([mutants[0].file, mutants.at(-1)?.file]).toEqual(['a.js', 'b.js']);
  });
});

describe('only', () => {
  test('finds a mutant of any level by the start of its id', async () => {
    const [id] = await ids(FEE, { operators: ['number'] });

    expect(await ids(FEE, { only: id.slice(0, 6).toUpperCase(), level: 'basic' })).toEqual([id]);
  });

  test("takes a finding's mutants from the last report", async () => {
    const mutants = (await ids(FEE)).slice(1, 3);
    const out = temporaryFolder();
    writeFileSync(
      join(out, 'report.json'),
      JSON.stringify({ mutagate: { findings: [{ id: `f${mutants[0]}`, mutants }] } }),
    );

    expect(await ids(FEE, { only: `f${mutants[0]}`, out })).toEqual(mutants);
  });

  test("falls back to a finding's first mutant when the report is missing or damaged", async () => {
    const [id] = await ids(FEE);
    const out = temporaryFolder();
    expect(await ids(FEE, { only: `f${id}`, out })).toEqual([id]);

    writeFileSync(join(out, 'report.json'), '{"mutagate":');
    expect(await ids(FEE, { only: `f${id}`, out })).toEqual([id]);
  });

  test('refuses an unknown id, and one that fits several', async () => {
    await expect(mutate(FEE, { only: 'nonsense' })).rejects.toThrow(
      /No mutant or finding.*To fix: Take an id from `mutagate list`/s,
    );
    await expect(mutate(FEE, { only: 'f' })).rejects.toThrow(/ids start with `f`/);
  });
});

test('a file that does not parse is named with its line, and the rest goes on', async () => {
  const files = [
    changedFile('let a;\nlet b = (1 +;\n', 'broken.js'),
    changedFile('let x = a + b;', 'fine.js'),
  ];
  const { mutants, skippedFiles } = await mutateFiles(files);

  expect(skippedFiles).toEqual([{ file: 'broken.js', reason: 'Syntax error on line 2: Unexpected token.' }]);
  expect(mutants).toMatchObject([{ file: 'fine.js' }]);
});

test('so is one that is nested too deeply', async () => {
  const { skippedFiles } = await mutate(`x = ${'['.repeat(50_000)}${']'.repeat(50_000)}`);

  expect(skippedFiles).toMatchObject([{ reason: expect.stringContaining('too deeply') }]);
});
