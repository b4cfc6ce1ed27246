import { vi } from 'vitest';
import type { TestedProject } from '../../src/model/execution.js';
import type { Copy } from '../../src/model/harness.js';
import type { Language } from '../../src/model/language.js';
import type { TestedMutant } from '../../src/model/mutant.js';
import { emptyResult, type RunRequest, type RunResult, type TestSession } from '../../src/model/runner.js';
import type { CopyTestWriter, DraftTest, ProofResult } from '../../src/model/test-writer.js';

// A test framework in memory. Each line of a test file is a test: its name, then words for how it behaves.
//
//   m1       fails on that mutant          hangs:m1    never ends on it      writes:m1  is kept from writing on it
//   fails    always fails                  breaks      its file can't load   spoils     makes each later test fail
//   flaky    passes only the first time    once        passes once in each worker
//   slow     takes a second                waits:m1    takes a minute on it, on the fake clock

export const SOURCE = { path: 'a.toy', text: 'source', encoding: 'utf8' as const, lines: new Map() };
/** A changed source that has no mutants, although it is named like a test. */
export const OTHER = { ...SOURCE, path: 'helper.test', text: 'something else' };
export const OLD_TESTS = 'old\n';

/** Those that start with `u` have no switch. */
export const MUTANTS = ['m1', 'm2', 'm3', 'u4', 'u5'].map(
  (id) =>
    ({
      ...{ id, file: SOURCE.path, line: Number(id[1]), span: { start: 0, end: 6 }, replacement: id },
      ...{ operator: 'boundary', hint: `Hint ${id}.`, verdict: { status: 'Survived' } },
    }) as TestedMutant,
);

export function draft(line: string, claims: string, text = OLD_TESTS, path = 'a.test'): DraftTest {
  const [title] = line.split(' ');
  const kills = claims.split(' ');
  const file = { path, text, encoding: 'utf8' as const };
  return { finding: `f${kills[0]}`, file, patchedText: `${text}${line}\n`, title, code: title, kills };
}

export class ToyProject {
  /** Each run, as `where mutant: tests`. */
  readonly runs: string[] = [];
  /** The time that each run was given. */
  readonly limits: (number | undefined)[] = [];
  /** Workers and proofs. */
  started = 0;
  open = 0;
  private readonly ran = new Set<string>();
  private overlay: ReadonlyMap<string, string> = new Map();

  readonly session = {
    maxParallel: 1,
    testFiles: async () => ['a.test', 'checks.toy'],
    overlay: async (texts) => void (this.overlay = texts),
    start: async (file) => {
      const [overlay, ranHere] = [this.overlay, new Set<string>()];
      const switches = JSON.parse(overlay.get(SOURCE.path) ?? '{}');
      const run = async (request: RunRequest) =>
        this.run('worker', overlay.get(file) ?? '', switches[request.on[0]], request, ranHere);
      return { file, run, turnTo: () => false, probe: async () => undefined, close: this.opened() };
    },
  } satisfies Partial<TestSession> as unknown as TestSession;

  readonly writer: CopyTestWriter = {
    draft: async () => ({ tests: [], harmless: [] }),
    openProof: async (_, { text }, { mutants }) => ({
      run: async (title, mutant, timeLimitMs) => {
        if (mutant && !mutants.includes(mutant)) return 'broken';
        const index = text.split('\n').findIndex((line) => line.split(' ')[0] === title);
        return resultOf(
          this.run('proof', text, mutant?.id, { tests: title ? [index] : undefined, timeLimitMs }),
        );
      },
      close: this.opened(),
    }),
  };

  readonly home = {
    language: {
      dialectOf: () => undefined,
      isTest: (path) => path.endsWith('.test'),
      switches: {
        instrument: (_, switches) => ({
          text: JSON.stringify(Object.fromEntries(switches.map(({ number, mutant }) => [number, mutant.id]))),
          unplaced: switches.filter(({ mutant }) => mutant.id.startsWith('u')).map(({ number }) => number),
          unsure: [],
        }),
      },
    } as Language,
    session: this.session,
    workers: 2,
    files: [SOURCE.path],
    copy: {
      test: async (_, [tests, source], timeLimitMs) =>
        resultOf(this.run('copy', tests.text, source?.text, { timeLimitMs })),
      take: async (wanted) => Array.from({ length: wanted }, () => ({}) as Copy),
    },
  } as TestedProject;

  bench(timeMs = 30_000) {
    return { home: this.home, files: [OTHER, SOURCE], mutants: MUTANTS, deadline: Date.now() + timeMs };
  }

  private opened() {
    this.started++;
    this.open++;
    return async () => void this.open--;
  }

  private run(
    where: string,
    text: string,
    mutant = 'original',
    { tests: chosen, record, bail, timeLimitMs }: Partial<RunRequest>,
    ranHere = new Set<string>(),
  ): RunResult {
    const all = text.trim().split('\n');
    const tests = all
      .map((line, index) => ({ index, name: line.split(' ')[0], words: line.split(' ').slice(1) }))
      .filter(({ index }) => chosen?.includes(index) ?? true);
    this.runs.push(`${where} ${mutant}: ${tests.map(({ name }) => name).join(' ')}`);
    this.limits.push(timeLimitMs);
    const result: RunResult = { ...emptyResult('passed', 100), leaky: false };
    if (text.includes('breaks')) return { ...result, status: 'failed', failure: { message: 'No load.' } };
    let isSpoiled = false;
    for (const { index, name, words } of tests) {
      const does = (word: string) => words.includes(word);
      if (does(`hangs:${mutant}`)) return { ...result, status: 'timed-out' };
      if (does(`writes:${mutant}`)) result.refused = 'a write';
      if (does(`waits:${mutant}`)) vi.setSystemTime(Date.now() + 60_000);
      const isRerun = (does('flaky') && this.ran.has(name)) || (does('once') && ranHere.has(name));
      const test = {
        index,
        name: `suite > ${name}`,
        durationMs: does('slow') ? 1000 : 1,
        hits: {},
        effects: {},
      };
      if (record) result.tests.push(test);
      result.testsRun++;
      for (const names of [this.ran, ranHere]) names.add(name);
      if (isSpoiled || isRerun || does('fails') || does(mutant)) {
        result.status = 'failed';
        result.failure ??= { test, message: 'No.' };
        if (bail) break;
      }
      isSpoiled ||= does('spoils');
    }
    return result;
  }
}

const resultOf = ({ status, failure }: RunResult): ProofResult =>
  status === 'passed' ? 'passed' : failure?.test ? 'failed' : 'broken';
