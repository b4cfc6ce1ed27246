import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { allMutants, type Report } from '../../src/model/report.js';
import { balance } from '../../src/mutate/shards/balance.js';
import { spec } from '../execute/support.js';
import { mutagate } from '../support/cli.js';
import { type Repository, vitestProject } from '../support/repository.js';

const reportIn = (project: Repository, out: string): Report =>
  JSON.parse(project.read(join(out, 'report.json')));

const shardsOf = (count: number) => Array.from({ length: count }, (_, at) => `${at + 1}/${count}`);

async function listShards(project: Repository, count: number, ...flags: string[]): Promise<Report[]> {
  const lists = shardsOf(count).map((shard) =>
    mutagate(project.root, ['list', '--json', '--shard', shard, ...flags]),
  );
  return (await Promise.all(lists)).map(({ stdout }) => JSON.parse(stdout));
}

const comparisons = (name: string, size: number) =>
  Array.from({ length: size }, (_, at) => `export const ${name}${at} = (n) => n > ${at};\n`).join('');

describe('the cut', () => {
  const twoAreas = () =>
    vitestProject({
      'src/a.js': comparisons('a', 3),
      'src/b.js': comparisons('b', 3),
      'src/c.js': comparisons('c', 3),
      'src/d.js': comparisons('d', 3),
      'test/one.test.js': "import '../src/a.js';\nimport '../src/c.js';\n",
      'test/two.test.js': "import '../src/b.js';\nimport '../src/d.js';\n",
    });

  it('keeps files that share their tests together', async () => {
    const project = twoAreas();
    project.git('add', '--all');
    const shards = await listShards(project, 2);
    expect(shards.map(({ files }) => Object.keys(files))).toEqual([
      ['src/a.js', 'src/c.js'],
      ['src/b.js', 'src/d.js'],
    ]);
  });

  it('gives each mutant to one shard, evenly, whatever the number of workers', async () => {
    const project = twoAreas();
    const whole: Report = JSON.parse((await mutagate(project.root, ['list', '--json'])).stdout);
    const idsOf = (report: Report) => allMutants(report).map(({ id }) => id);
    const shards = (await listShards(project, 3, '--test-command', 'true')).map(idsOf);
    expect(shards.flat().sort()).toEqual(idsOf(whole).sort());
    expect(shards.map(({ length }) => length)).toEqual(Array(3).fill(idsOf(whole).length / 3));
    expect((await listShards(project, 3, '--test-command', 'true', '--workers', '7')).map(idsOf)).toEqual(
      shards,
    );
  });

  it.each([
    [
      'gives fewer mutants to the shard with more tests',
      [
        [2, 'abc'],
        [2, 'abc'],
        [3, 'd'],
        [3, 'd'],
        [3, 'd'],
      ],
      2,
      [0, 0, 1, 1, 1],
    ],
    [
      'leaves no shard empty beside a large piece',
      [
        [50, 'a'],
        [1, 'a'],
        [1, 'a'],
        [1, 'a'],
      ],
      4,
      [0, 1, 2, 3],
    ],
    [
      'takes more shards than pieces',
      [
        [1, 'a'],
        [1, 'a'],
      ],
      5,
      [0, 1],
    ],
    ['takes nothing', [], 3, []],
    [
      'takes only ignored mutants',
      [
        [0, 'a'],
        [0, 'b'],
      ],
      1,
      [0, 0],
    ],
  ] as [string, [number, string][], number, number[]][])('%s', (_, loads, count, runs) => {
    expect(
      balance(
        loads.map(([mutants, tests]) => ({ mutants, tests: new Set(tests) })),
        count,
      ),
    ).toEqual(runs);
  });
});

it('merges shards to the verdicts, findings and score of one run', async () => {
  const steps = Array.from({ length: 8 }, (_, at) => `  if (n > ${at}) sum += ${at + 1};\n`).join('');
  const project = vitestProject({
    'src/fee.js': `export function fee(total, limit) {
  if (total >= limit) return 0;
  return 5;
}

export function neverCalled(n) {
  let sum = 0;
${steps}  return sum;
}
`,
    'src/unloaded.js': comparisons('u', 8),
    'test/fee.test.js': spec(
      "import { fee } from '../src/fee.js';",
      "it('charges', () => expect(fee(20, 50)).toBe(5));",
      "it('is free', () => expect(fee(80, 50)).toBe(0));",
    ),
  });
  const flags = ['--no-suggest', '--threshold', '70', '--out'];
  expect((await mutagate(project.root, [...flags, 'whole'])).exitCode).toBe(1);
  for (const [at, shard] of shardsOf(5).entries()) {
    const { exitCode, stdout } = await mutagate(project.root, ['--shard', shard, ...flags, `parts/${at}`]);
    expect({ exitCode, stdout }).toEqual({
      exitCode: 0,
      stdout: expect.stringContaining(`Shard ${at + 1} of 5 is done`),
    });
  }
  const parts = shardsOf(5).map((_, at) => reportIn(project, `parts/${at}`));
  const [whole, { exitCode }] = [
    reportIn(project, 'whole'),
    await mutagate(project.root, ['merge', 'parts', '--out', 'merged']),
  ];
  const merged = reportIn(project, 'merged');

  const essence = (report: Report) => {
    const { findings, score, outcome, threshold, shard } = report.mutagate;
    const names = Object.fromEntries(
      Object.values(report.testFiles!).flatMap(({ tests }) => tests.map(({ id, name }) => [id, name])),
    );
    return {
      verdicts: allMutants(report)
        .map(({ id, status, coveredBy = [] }) => [id, status, coveredBy.map((test) => names[test])].join())
        .sort(),
      findings: findings
        .map(({ id, line, cause, hint, mutants }) => [id, line, cause, hint, mutants.toSorted()].join())
        .sort(),
      judgement: { score, outcome, threshold, shard },
    };
  };
  expect(exitCode).toBe(1);
  expect(essence(merged)).toEqual(essence(whole));
  expect(merged.mutagate.findings).toHaveLength(3);
  expect(parts.flatMap(({ mutagate: { findings } }) => findings).length).toBeGreaterThan(4);
  expect(existsSync(join(project.root, 'merged', 'report.html'))).toBe(true);
});

it("applies all shards' killing tests after a merge", async () => {
  const project = vitestProject({
    'src/size.js': 'export const big = (n) => n > 10;\nexport const low = (n) => n < 3;\n',
    'test/size.test.js': spec(
      "import { big, low } from '../src/size.js';",
      "it('is big', () => expect([big(50), big(1)]).toEqual([true, false]));",
      "it('is low', () => expect([low(0), low(9)]).toEqual([true, false]));\n",
    ),
  });
  const flags = ['--operators', 'boundary'];
  for (const [at, shard] of shardsOf(2).entries())
    await mutagate(project.root, [...flags, '--shard', shard, '--out', `parts/${at}`]);
  expect((await mutagate(project.root, ['merge', 'parts/*/report.json'])).exitCode).toBe(1);
  expect(readFileSync(join(project.root, '.mutagate', 'killing-tests.patch'), 'utf8')).toMatch(
    /big\(10\).*low\(3\)/s,
  );
  await mutagate(project.root, ['apply']);
  expect((await mutagate(project.root, flags)).report().mutagate.score).toBe(100);
});
