import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import type { Execution, Reply } from '../../src/model/execution.js';
import type { Finding } from '../../src/model/finding.js';
import type { TestedMutant } from '../../src/model/mutant.js';
import type { Settings } from '../../src/model/settings.js';
import type { Drafts, DraftTest, SearchRequest } from '../../src/model/test-writer.js';
import { suggestTests } from '../../src/suggest/suggest-tests.js';
import { makePatch } from '../../src/system/patches.js';
import { projectWith } from '../support/repository.js';
import { draft, MUTANTS, OLD_TESTS, OTHER, SOURCE, ToyProject } from './toy-project.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }));
afterEach(() => void vi.useRealTimers());

const finding = (id: string, file = SOURCE.path): Finding => ({
  ...{ id: `f${id}`, file, line: Number(id[1]), headLine: 1 },
  ...{ cause: 'missed-edge-case', mutants: [id], hint: `Hint ${id}.`, tests: [] },
});

/** A project whose writer answers with these drafts. `asked` has what it was asked. */
function writing(drafts: Partial<Drafts> | Error = {}, kind: 'switches' | 'copies' = 'switches') {
  const project = new ToyProject();
  const asked: Pick<SearchRequest, 'findings' | 'deadline' | 'touched'>[] = [];
  const write = async (request: (typeof asked)[number]) => {
    asked.push(request);
    if (drafts instanceof Error) throw drafts;
    return { tests: [], harmless: [], ...drafts };
  };
  const { home } = project;
  if (kind === 'switches') Object.assign(home.language.switches!, { testWriter: { draft: write } });
  else
    Object.assign(home, {
      session: undefined,
      language: { ...home.language, copyTestWriter: { ...project.writer, draft: write } },
    });
  return { home, asked, runs: project.runs };
}

async function suggest(findings: Finding[], execution: Partial<Execution>, settings: Partial<Settings> = {}) {
  const steps: string[] = [];
  const result = await suggestTests(findings, {
    change: { root: '', base: '', head: '', tested: '', files: [OTHER, SOURCE] },
    execution: {
      mutants: MUTANTS,
      projects: [],
      baselineMs: 0,
      deadline: Infinity,
      runners: [],
      notices: [],
      ...execution,
    },
    settings: { suggest: true, ...settings } as Settings,
    progress: {
      step: (title) => steps.push(title),
      advance: (done, total) => steps.push(`${done}/${total}`),
    },
  });
  return { ...result, steps };
}

describe('the search', () => {
  it.each([
    ['switches', 'worker'],
    ['copies', 'proof'],
  ] as const)('with %s attaches the tests that a %s confirms', async (kind, where) => {
    const { home, runs, asked } = writing(
      { tests: [draft('a m2', 'm2'), draft('b', 'm3')], harmless: ['fm1'] },
      kind,
    );
    expect(
      await suggest(
        ['m1', 'm2', 'm3'].map((id) => finding(id)),
        { projects: [home] },
      ),
    ).toMatchObject({
      findings: [
        { id: 'fm2', tests: [{ code: 'a', kills: ['m2'] }] },
        { id: 'fm3', tests: [], cause: 'missed-edge-case' },
        { id: 'fm1', tests: [], cause: 'likely-equivalent' },
      ],
      notices: [],
      steps: ['Searching for killing tests', 'Verifying the killing tests'],
    });
    expect(runs[0]).toMatch(where);
    expect(asked[0].findings).toHaveLength(3);
  });

  it.each<[string, Partial<Settings>, string]>([
    ['when it is turned off', { suggest: false }, SOURCE.path],
    ['with no time', { suggestTime: 600 }, SOURCE.path],
    ['for a project with no finding', {}, 'b.toy'],
  ])('does not run %s', async (_, settings, file) => {
    const findings = [finding('m1', file)];
    expect(await suggest(findings, { projects: [writing().home] }, settings)).toEqual({
      findings,
      notices: [],
      steps: [],
    });
  });

  it('that fails in one project goes on in the next, and each has its own findings and share of the time', async () => {
    const [first, unserved, second] = [writing(new Error('Down.')), writing(), writing()];
    Object.assign(unserved.home, { session: undefined, files: ['c.toy'] });
    second.home.files = [SOURCE.path, 'b.toy'];
    const findings = [finding('m1'), finding('m2', 'b.toy'), finding('m3', 'c.toy')];
    const projects = [first.home, unserved.home, second.home];
    expect(await suggest(findings, { projects }, { suggestTime: 8_600 })).toEqual({
      findings,
      notices: [],
      steps: ['Searching for killing tests', 'Searching for killing tests'],
    });
    expect([...first.asked, ...second.asked]).toMatchObject([
      { findings: [findings[0]], deadline: Date.now() + 4_000, touched: [] },
      { findings: [findings[1]], deadline: Date.now() + 8_000 },
    ]);
  });

  it.each<[string, number, object, number, number]>([
    ['ten seconds', 2_000, {}, Infinity, 10_000],
    ['one plain run, if that is longer', 50_000, {}, Infinity, 50_000],
    [
      "a plain run's starts too",
      50_000,
      { maxParallel: 8, runsFilesTogether: true, fileStartMs: 3_000 },
      Infinity,
      56_000,
    ],
    ['no more than the time limit leaves', 50_000, {}, 5_000, 5_000],
  ])('gets %s, less the grace for its last run', async (_, baselineMs, session, limitMs, budgetMs) => {
    const { home, asked } = writing();
    Object.assign(home.session!, session);
    await suggest([finding('m1')], { projects: [home], baselineMs, deadline: Date.now() + limitMs });
    expect(asked[0].deadline - Date.now()).toBe(budgetMs - 600);
  });
});

it('makes a finding of each input that fuzzing had to find, before the gaps', async () => {
  const killedBy = (mutant: TestedMutant, file: string, advice?: string): TestedMutant => ({
    ...mutant,
    verdict: { status: 'Killed', advice, newInput: { file, bytes: Buffer.from('ab'), shown: '"ab"' } },
  });
  const [m1, m2, m3, u4, u5] = MUTANTS;
  const mutants = [
    u4,
    killedBy(m1, 'one', 'Add it.'),
    killedBy(m2, 'two'),
    killedBy(m3, 'one'),
    { ...killedBy(u5, 'one'), file: 'b.toy' },
  ];
  const { findings, notices } = await suggest([finding('u4')], { mutants }, { fuzz: {} as Settings['fuzz'] });
  const patch = expect.stringContaining('diff --git a/one b/one');
  expect([findings, notices]).toMatchObject([
    [
      {
        ...{ mutants: ['m1', 'm3'], cause: 'missed-edge-case', hint: 'Add it.', ignoreComment: undefined },
        tests: [{ file: 'one', code: '"ab"', kills: ['m1', 'm3'], input: 'YWI=', patch }],
      },
      { mutants: ['m2'], hint: '' },
      finding('u4'),
    ],
    [],
  ]);
});

describe('suggest-command', () => {
  const printing = ({ file, patchedText }: DraftTest): Partial<Reply> => ({
    stdout: makePatch(file, patchedText),
  });

  async function ask(
    reply: Partial<Reply>,
    findings = [finding('m1')],
    tests: DraftTest[] = [],
    limitMs = Infinity,
  ) {
    const { home } = writing({ tests });
    const calls: { command: string; input: string; timeMs: number }[] = [];
    home.project = projectWith({ 'a.test': OLD_TESTS, 'checks.toy': OLD_TESTS });
    home.copy.ask = async (command, input, timeMs) => {
      calls.push({ command, input, timeMs });
      return { exitCode: 0, stdout: '', lastWords: '', ...reply };
    };
    const execution = { projects: [home], deadline: Date.now() + limitMs };
    return { calls, ...(await suggest(findings, execution, { suggestCommand: './write' })) };
  }

  it('is told of each finding that the search has left, and has ten minutes for it', async () => {
    const findings = [finding('m1'), finding('m2'), finding('m3', 'b.toy')];
    const { calls, steps } = await ask({}, findings, [draft('a m1', 'm1')]);
    expect(calls).toMatchObject([{ command: './write', timeMs: 600_000 }]);
    expect(JSON.parse(calls[0].input)).toMatchObject({
      ...{ id: 'fm2', file: 'a.toy', line: 2, cause: 'missed-edge-case', hint: 'Hint m2.' },
      mutants: [{ id: 'm2', diff: expect.stringContaining('-source\n+m2\n'), reached_by: [] }],
    });
    expect(steps.slice(2)).toEqual(['Asking suggest-command about 2 findings', '1/2']);
  });

  it('keeps to the time limit', async () => {
    expect((await ask({}, undefined, [], 5_000)).calls).toMatchObject([{ timeMs: 5_000 }]);
    expect((await ask({}, undefined, [], 0)).calls).toEqual([]);
  });

  it('is not announced when nothing is left', async () => {
    expect((await ask({}, [])).steps).toEqual([]);
  });

  it.each([
    ['a.test', OLD_TESTS],
    ['checks.toy', OLD_TESTS],
    ['new.test', ''],
  ])('may add a test to %s', async (file, text) => {
    expect(await ask(printing(draft('a m1', '', text, file)))).toMatchObject({
      findings: [{ tests: [{ file, code: 'a m1', kills: ['m1'] }] }],
      notices: [],
    });
  });

  it.each<[Partial<Reply>, string]>([
    [{ exitCode: null }, 'it did not finish in time'],
    [{ exitCode: 3 }, 'it exited with 3'],
    [{ exitCode: 1, lastWords: 'No key' }, 'it exited with 1: `No key`'],
    [{ stdout: ' \n' }, 'it printed no patch'],
    [printing(draft('a', '')), 'its test fails on your code, or passes on every mutant'],
    [
      printing(draft('a m1', '', '', OTHER.path)),
      'its patch touches `helper.test`, which is not a test file',
    ],
    [printing(draft('a m1', '', '', 'b.toy')), 'its patch touches `b.toy`, which is not a test file'],
  ])('that answers %j gives one notice: %s', async (reply, why) => {
    expect((await ask(reply, [finding('m1'), finding('m2')])).notices).toEqual([
      `\`suggest-command\` gave no test for 2 findings: ${why}.`,
    ]);
  });
});
