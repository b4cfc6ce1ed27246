import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { mutagate } from '../support/cli.js';
import { Repository, temporaryFolder, type Files } from '../support/repository.js';

const FINE = { 'a.js': 'export const a = (n) => n > 1;\n' };
const inRepository = (files: Files, ...args: string[]) =>
  mutagate(Repository.create({}).write(files).root, args);

describe('past a limit, the run is refused', () => {
  const aliases = [...'abcdefgh'].map(
    (name, at) => `&${name} [${Array(9).fill(at ? `*${'abcdefgh'[at - 1]}` : 'x')}]`,
  );
  it.each([
    [
      'a large source',
      { 'big.js': 'export const a = 1;\n'.repeat(600_000) },
      '`big.js` is larger than 10 MB',
    ],
    ['a large config file', { '.mutagate.yml': '# Nothing\n'.repeat(110_000) }, 'larger than 1 MB'],
    ['aliases that multiply', { '.mutagate.yml': `exclude: [${aliases.join(', ')}]` }, 'alias'],
  ])('%s', async (_, files, message) => {
    expect(await inRepository({ ...FINE, ...files }, 'list')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(message),
    });
  });

  it('but not for a large file that is no source', async () => {
    const files = {
      'film.ts': Buffer.alloc(11 * 2 ** 20),
      'vendor/big.js': 'export const a = 1;\n'.repeat(600_000),
    };
    expect(await inRepository({ ...FINE, ...files }, 'list')).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('a.js'),
    });
  });
});

it('names each file that is nested too deeply, and does not pass', async () => {
  const deep = `${'(1 +\n'.repeat(20_000)}1${')'.repeat(20_000)}`;
  const files = {
    'a.js': `f(${deep});`,
    'b.py': `a = ${deep}`,
    'c.pm': `$a = ${deep};`,
    'd.pro': `f(X) :- X is ${'X +\n'.repeat(20_000)}1.`,
    'e.js': `f(${'1 +\n'.repeat(20_000)}1);`,
  };
  const { exitCode, report } = await inRepository(files, 'run');
  expect(report().mutagate.skippedFiles).toEqual(
    Object.keys(files).map((file) => ({ file, reason: 'It is nested too deeply to parse.' })),
  );
  expect(exitCode).toBe(3);
});

describe('a commit cannot lead outside the work tree', () => {
  it.each([
    'out: ../reports',
    'out: .git/hooks',
    'out: away/reports',
    'coverage: ../lcov.info',
    'reports: ../**/report.json',
    '',
  ])('by %j, or a link', async (line) => {
    const away = temporaryFolder();
    const repository = Repository.create({}).write({ ...FINE, '.mutagate.yml': line });
    repository.link(line ? 'away' : '.mutagate', away);
    expect(await mutagate(repository.root)).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('leads outside the work tree'),
    });
    expect(readdirSync(away)).toEqual([]);
  });

  it('while a flag may', async () => {
    const away = temporaryFolder();
    expect((await inRepository({ '.mutagate.yml': 'out: ../reports' }, '--out', away)).exitCode).toBe(0);
    expect(readdirSync(away)).toContain('report.json');
  });
});
