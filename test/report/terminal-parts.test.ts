import { describe, expect, it } from 'vitest';
import type { Report, RunDetails } from '../../src/model/report.js';
import { renderMutantList } from '../../src/report/terminal/mutant-list.js';
import { Style } from '../../src/report/terminal/style.js';
import { renderTerminal, renderTerminalProblem } from '../../src/report/terminal/terminal.js';
import { FILE, numberedSource, onLine, reportOf, survivors, type Planted } from '../github/reports.js';
import {
  PROBLEM,
  reportWith,
  rubyReport,
  SHARD,
  times,
  verified,
  weakenings,
  withOthers,
  withStatuses,
} from './support.js';

const PLAIN = { colour: false };
const blocksOf = (report: Report, options = {}) =>
  renderTerminal(report, { ...PLAIN, ...options })
    .trimEnd()
    .split('\n\n');

describe('a finding', () => {
  /** What stands between its diff and the table. */
  const advice = (planted: Planted[], options = {}) => blocksOf(reportWith(planted), options).slice(2, -2);

  it.each([
    ['not-covered', 'not covered'],
    ['weak-assertion', 'weak assertion'],
    ['likely-equivalent', 'likely equivalent'],
    ['timing', 'timing'],
    ['state-dependent', 'depends on state'],
  ] as const)('is headed by its cause, %s', (cause, label) => {
    expect(blocksOf(reportWith(withOthers(0, { cause })))[0]).toContain(`● src/a.js:1  ${label} · m1\n`);
  });

  it.each<[Partial<Planted>, string[]]>([
    [{ coveredBy: ['t1'] }, ['  Test m1.\n  Reached from test/a.test.js.']],
    [{ coveredBy: ['t1', 't2'] }, ['  Test m1.\n  Reached from test/a.test.js and 1 other file.']],
    [
      { coveredBy: ['t1'], finding: { tests: [verified([], { code: 'a\r\n\r\n\tb\n' })] } },
      ['  Test m1.', '  ✔ Verified test for a.test.js:', '    a', '    \tb'],
    ],
    [{ finding: { ignoreComment: '// no' } }, ['  Test m1.']],
    [{ finding: { ignoreComment: '// no', cause: 'likely-equivalent' } }, ['  Test m1.', '    // no']],
  ])('says what to do next: %j', (mutant, blocks) => {
    expect(advice([onLine(1, mutant)])).toEqual(blocks);
  });

  it.each([
    [4, '    line 5: `m5` changes'],
    [5, '    and 2 more'],
  ])('shortens its %i other survivors only if that saves a line', (size, last) => {
    expect(advice(withOthers(size))[1].split('\n')).toEqual([
      '  Also unnoticed:',
      ...times(3, (n) => `    line ${n + 1}: \`m${n + 1}\` changes`),
      last,
    ]);
  });

  it('wraps another survivor within the width', () => {
    expect(advice(withOthers(1), { columns: 23 })[1]).toContain('    line 2: `m2`\n            changes');
  });

  it.each([
    [{ replacement: '' }, ['- use(<v1_>);', '+ use();']],
    [{ replacement: 'a,\nb' }, ['- use(v1_);', '+ use(a,', '+ b);']],
    [{ at: 'v1_);\nuse(v2_' }, ['- use(v1_);', '- use(v2_);', '+ use(0);']],
    [{ replacement: 'v1_' }, ['use(v1_);']],
  ])('stresses what differs, where one line becomes one: %j', (mutant, lines) => {
    const diff = blocksOf(reportWith([onLine(1, mutant)]), { colour: true })[1]
      .replaceAll('\x1b[7m', '<')
      .replaceAll('\x1b[27m', '>')
      .replace(/\p{Cc}\[\d+m/gu, '');
    expect(diff.split('\n')).toEqual(lines.map((line) => `    ${line}`));
  });

  it.each([
    [25, '  Test m25.'],
    [26, '…and 1 more finding, in the reports.'],
  ])('is one of 25 at most, of %i', (size, last) => {
    const blocks = blocksOf(reportWith(survivors(size)));
    expect([blocks.filter((block) => block.startsWith('●')).length, blocks.at(-3)]).toEqual([25, last]);
  });
});

describe('the table', () => {
  it('has a column for each count that occurs, and a total of several files', () => {
    const sources = { [FILE]: numberedSource(6), 'b.js': numberedSource(1), 'none.js': '' };
    const planted = [
      ...withStatuses('Killed', 'Timeout', 'NoCoverage', 'Pending', 'RuntimeError', 'CompileError'),
      onLine(1, { id: 'b', file: 'b.js', status: 'Ignored' }),
    ];
    const table = blocksOf(reportOf(sources, planted), { showPath: (path: string) => `../${path}` }).at(-2);
    expect(table!.split('\n')).toEqual([
      'File          Score   Killed   Survived   Untested   Not built   Ignored',
      '../src/a.js   66.6%        2          1          2           1         0',
      '../b.js           –        0          0          0           0         1',
      'All files     66.6%        2          1          2           1         1',
    ]);
  });

  it("has a row for each of Ruby's methods that has a verdict", () => {
    expect(blocksOf(rubyReport()).at(-2)!.split('\n').slice(2)).toEqual([
      '  Cart#add    100%        1          0         0',
      '  Cart#sum      0%        0          1         0',
    ]);
  });

  it.each([
    [100, '\x1b[32m100%'],
    [101, '\x1b[31m100%'],
  ])('colours a score by the threshold of %i, and always counts survivors', (threshold, score) => {
    const [table] = blocksOf(reportWith(withStatuses('Killed'), { threshold }), { colour: true });
    expect(table).toContain(score);
    expect(table).toContain('Survived');
  });
});

it.each<[Partial<RunDetails>, string]>([
  [{ outcome: 'pass' }, '✔ Passed. Why.'],
  [{ outcome: 'fail' }, '✘ Failed. Why.'],
  [{ outcome: 'incomplete' }, '✘ Incomplete. Why.'],
  [{}, '✔ Passed. Why.'],
  [{ failWhenEmpty: true }, '✘ Failed. Why. `fail-when-empty` is on.'],
  [
    { outcome: 'fail', shard: SHARD },
    '✔ Shard 1 of 2 is done. The gate is judged when the shards are merged.',
  ],
  [{ outcome: 'incomplete', shard: SHARD, problem: PROBLEM }, '✘ Incomplete. Why.'],
])('the verdict on %j is %s', (details, verdict) => {
  expect(blocksOf(reportWith([], { reason: 'Why.', ...details }))).toEqual([verdict]);
});

it.each([
  [5, []],
  [7, ['! …and 2 more that may weaken the check, in the reports.']],
])('five of %i weakenings are listed', (size, rest) => {
  expect(blocksOf(reportWith([], { weakenings: weakenings(size) }))[0].split('\n')).toEqual([
    ...times(5, (line) => `! \`ci.yml:${line}\`: the change sets \`all\`.`),
    ...rest,
  ]);
});

describe('a problem', () => {
  const evidence = (output?: string) =>
    renderTerminalProblem({ ...PROBLEM, output }, PLAIN)
      .split('\n')
      .slice(0, -3);

  it('has no frame for output that it lacks', () => {
    expect([evidence(), evidence(' \n')]).toEqual([[], []]);
  });

  it('cuts lines at 500 characters', () => {
    const line = 'x'.repeat(500);
    expect(evidence(`${line}\n\n${line}y`)).toEqual([`│ ${line}`, '│', `│ ${line}…`, '']);
  });

  it('shows 80 lines', () => {
    const lines = times(81, String);
    expect(evidence(lines.slice(1).join('\n')).join()).not.toContain('…');
    expect(evidence(lines.join('\n')).slice(39, 42)).toEqual(['│ 40', '│ … 1 more line', '│ 42']);
  });
});

describe('a sentence', () => {
  it.each([
    ['aa bb cc', 5, ['aa bb', 'cc']],
    ['aa bb', 4, ['aa', 'bb']],
    [' aa  \n  bb\n', undefined, ['aa bb']],
    [`${'a'.repeat(108)} b c`, 200, [`${'a'.repeat(108)} b`, 'c']],
    ['a::b ::c', undefined, ['a::b :\u200b:c']],
  ])('%j is wrapped to %s columns, and to 110 at most', (text, columns, lines) => {
    expect(new Style({ colour: false, columns }).prose(text)).toEqual(lines);
  });

  it('has colour in place of backticks, unless the code is blank', () => {
    expect(new Style({ colour: true }).prose('`` `a` `` or ` `')).toEqual(['\x1b[36m`a`\x1b[39m or ` `']);
  });
});

describe('the list of mutants', () => {
  it('has an aligned line for each, which never wraps, and a total', () => {
    const planted = [
      onLine(1, { status: 'Pending', mutatorName: 'if', description: undefined }),
      onLine(10, { id: 'm2', status: 'Ignored', statusReason: 'only logs' }),
    ];
    const report = reportOf({ [FILE]: numberedSource(10), 'none.js': '' }, planted, { notices: ['Slow.'] });
    expect(renderMutantList(report, { colour: false, columns: 10 }).split('\n')).toEqual([
      'src/a.js:1:5   m1  if        becomes `0`',
      'src/a.js:10:5  m2  boundary  `m2` changes  ignored: only logs',
      '',
      '! Slow.',
      '',
      '1 mutant to test in 1 file, and 1 ignored.',
      '',
    ]);
  });

  it.each([
    [withStatuses('Pending', 'Pending'), '2 mutants to test in 1 file.'],
    [withStatuses('Ignored'), 'Nothing to mutate: every mutant is ignored.'],
  ])('ends with what there is to test: %#', (planted, total) => {
    expect(renderMutantList(reportWith(planted), PLAIN).split('\n').at(-2)).toBe(total);
  });
});
