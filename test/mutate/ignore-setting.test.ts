import { describe, expect, test } from 'vitest';
import { loadSettings } from '../../src/config/load-settings.js';
import { allMutants } from '../../src/model/report.js';
import { applyEdit } from '../../src/model/source.js';
import { mutagate } from '../support/cli.js';
import { Repository, temporaryFolder } from '../support/repository.js';
import { mutate } from './support.js';

const entries = (ignore: unknown) => loadSettings({ ignore }, temporaryFolder()).ignore;

async function split(text: string, ignore: unknown) {
  const { mutants } = await mutate(text, { ignore: entries(ignore) });
  const programs = (wanted: boolean) =>
    mutants.filter(({ ignored }) => Boolean(ignored) === wanted).map((mutant) => applyEdit(text, mutant));
  return { ignored: programs(true), tested: programs(false) };
}

test('`code` goes by the line, not by all that a mutant removes', async () => {
  const text = 'function f() {\n  return DEBUG + 1;\n}';

  expect(await split(text, 'code: ^return DEBUG')).toEqual({
    ignored: [text.replace('+', '-')],
    tested: ['function f() {}'],
  });
});

test('`replacement` matches whole, and the keys of an entry must all match', async () => {
  const text = "let a = x >= 'b';\nlet c = x >= 'd';";

  expect((await split(text, { replacement: '>' })).ignored).toHaveLength(2);
  expect((await split(text, { replacement: 'tru' })).ignored).toEqual([]);
  expect((await split(text, { replacement: "''", code: 'let c' })).ignored).toEqual([
    text.replace("'d'", "''"),
  ]);
});

test('`callee` covers the call, its arguments, and an `if` that holds nothing else', async () => {
  const text =
    "await this.ads.track('a', price(n + 1), () => { go(); });\nif (n > 1) ads.track('b');\nlet y = ads.track() * 2;\nads.tracker();";
  const { ignored, tested } = await split(text, 'callee: ads.track');

  expect(ignored).toContain(text.replace('+', '-'));
  expect(tested).toEqual([text.replace('*', '/'), text.replace('ads.tracker();', '')]);
});

test("`id` takes a mutant's, or its start, and the reason goes with it", async () => {
  const text = 'let x = a + b * c;';
  const [{ id }] = (await mutate(text)).mutants;
  const { mutants } = await mutate(text, {
    ignore: entries({ id: id.slice(0, 6).toUpperCase(), reason: 'why' }),
  });

  expect(mutants.map(({ ignored }) => ignored)).toEqual(['why', undefined]);
});

test("a finding's id sets all its mutants aside, and no killed one", async () => {
  const repository = Repository.create().write({
    'fee.mjs':
      'export const fee = (n) => n * 2;\nexport function unused(n) {\n  return n > 1 ? n + 1 : 0;\n}\n',
    'test/fee.mjs': "import { fee } from '../fee.mjs';\nif (fee(3) !== 6) process.exit(1);\n",
  });
  const run = () => mutagate(repository.root, ['--test-command', 'node test/fee.mjs', '--no-suggest']);
  const { findings } = (await run()).report().mutagate;
  expect(findings.map(({ mutants }) => mutants.length > 1)).toEqual([true]);

  repository.write({ '.mutagate.yml': `ignore:\n  - id: ${findings[0].id}\n    reason: dead code\n` });
  const { exitCode, report, stdout } = await run();

  expect(exitCode).toBe(0);
  expect(report().mutagate).toMatchObject({ score: 100, findings: [] });
  const ignored = allMutants(report()).filter(({ statusReason }) => statusReason === 'dead code');
  expect(ignored.map(({ id }) => id).sort()).toEqual(findings[0].mutants.toSorted());
  expect(stdout).toContain(`adds \`id: ${findings[0].id}, reason: dead code\` to \`ignore\``);
  expect((await mutagate(repository.root, ['list'])).stdout).toContain('ignored: dead code');
});

describe('a flag or an input', () => {
  test.each([
    [
      ['code: [a-z]{1,2}: x', 'abc123'],
      [{ code: /[a-z]{1,2}: x/ }, { id: 'abc123' }],
    ],
    ["code: 'a'\n# Old.\nabc123, f0123456789", [{ code: /a/ }, { id: 'abc123' }, { id: 'f0123456789' }]],
    ['- code: a\n  reason: b\n- 123456', [{ code: /a/, reason: 'b' }, { id: '123456' }]],
    ['{ code: a, reason: b }', [{ code: /a/, reason: 'b' }]],
    ['code: a\nreason: b', [{ code: /a/, reason: 'b' }]],
  ])('can be %j', (given, expected) => {
    expect(entries(given)).toEqual(expected);
  });
});

test.each([
  ["- code: 'track('", /`code: track\(`.*line 1.*unterminated group.*before a literal/s],
  ["- callee: '*.debug'", /`callee: \*\.debug`.*nothing to repeat.*`\.\*` for any text/s],
  ['- code: a || b', /does not match every line/],
  ['- code: [abc]', /in single quotes/],
  ['- calee: a', /`callee` in place of `calee`/],
  ['- reason: why', /an entry with `code`/],
  ['- src/legacy', /`src\/legacy`.*an entry with `code`/s],
  ['- id: abc', /first 6 characters/],
])('%s is refused', (entry, message) => {
  const { root } = new Repository(temporaryFolder()).write({ '.mutagate.yml': `ignore:\n  ${entry}\n` });

  expect(() => loadSettings({}, root)).toThrow(message);
});
