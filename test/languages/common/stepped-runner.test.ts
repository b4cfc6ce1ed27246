import { describe, expect, it } from 'vitest';
import { SteppedHarness, type Steps } from '../../../src/languages/common/stepped-runner.js';
import { NEVER_LOADED, type Mutant } from '../../../src/model/mutant.js';
import type { TestCommand } from '../../../src/model/runner.js';
import { copyOf, fileOf, LIMITS, mutantIn, taskOf, type Answer } from './support.js';

const PROJECT = { root: '', directory: '' };
const [FILE, OTHER] = [fileOf('a', 'one\ntwo\nthree\nfour'), fileOf('b', 'one')];
const [ONE, TWO, THREE] = [mutantIn(FILE, 'one'), mutantIn(FILE, 'two'), mutantIn(FILE, 'three')];
const step = (command: string, more: Partial<TestCommand> = {}): TestCommand => ({
  command,
  directory: '',
  ...more,
});
const failing =
  (name: string): Answer =>
  ({ command }) =>
    command === name ? { status: 'failed' } : {};

function opened(steps: Steps, answer?: Answer, mutants: Mutant[] = []) {
  const copy = copyOf(PROJECT, answer);
  const harness = new SteppedHarness(taskOf(PROJECT, [FILE, OTHER], mutants), steps);
  return { harness, copy, ran: () => copy.ran.splice(0).map(({ command }) => command) };
}

describe('the control run', () => {
  it('runs the steps of all sources, each once', async () => {
    const { harness, copy, ran } = opened({
      stepsFor: (source) => [step(source), step('all', { isShortcut: true })],
    });
    expect((await harness.control(copy, LIMITS)).status).toBe('passed');
    expect(ran()).toEqual(['a', 'all', 'b']);
  });

  const stepsFor = () => [step('some', { isShortcut: true }), step('all')];

  it('drops a shortcut that fails by itself', async () => {
    const { harness, copy, ran } = opened({ stepsFor }, failing('some'));
    expect((await harness.control(copy, LIMITS)).status).toBe('passed');
    await harness.test(ONE, copy, LIMITS);
    expect(ran()).toEqual(['some', 'all', 'all']);
  });

  it('fails if any other step does', async () => {
    const { harness, copy, ran } = opened({ stepsFor }, failing('all'));
    expect((await harness.control(copy, LIMITS)).status).toBe('failed');
    expect(ran()).toEqual(['some', 'all']);
  });
});

describe("a mutant's run", () => {
  it('starts with the step that last failed for the same definition', async () => {
    const { harness, copy, ran } = opened(
      { stepsFor: () => [step('first'), step('second')] },
      failing('second'),
    );
    await harness.test(ONE, copy, LIMITS);
    expect(ran()).toEqual(['first', 'second']);
    await harness.test(TWO, copy, LIMITS);
    expect(ran()).toEqual(['second']);
    await harness.test({ ...TWO, definition: 'other' }, copy, LIMITS);
    expect(ran()).toEqual(['first', 'second']);
  });

  it('keeps the order of steps with different builds', async () => {
    const { harness, copy, ran } = opened(
      { stepsFor: () => [step('first', { build: 'make' }), step('second')] },
      failing('second'),
    );
    await harness.test(ONE, copy, LIMITS);
    await harness.test(TWO, copy, LIMITS);
    expect(ran()).toEqual(['first', 'second', 'first', 'second']);
  });

  it('has the mutant in place, and names the test that fails', async () => {
    const { harness, copy } = opened(
      { stepsFor: () => [step('all')], failedTest: ({ output }) => ({ file: 't', name: output }) },
      (_, [output]) => ({ status: 'failed', output }),
    );
    expect((await harness.test(TWO, copy, LIMITS)).evidence).toEqual({
      killedBy: { file: 't', name: 'one\nX\nthree\nfour' },
    });
  });
});

describe('the survey', () => {
  const UNREACHED = { status: 'NoCoverage' };

  /** `hits` says of each line whether it ran. */
  async function surveyed(hits: (boolean | undefined)[], mutants: Mutant[], answer: Answer = () => {}) {
    const lines = new Map(hits.flatMap((hit, at) => (hit === undefined ? [] : [[at + 1, hit] as const])));
    const texts: string[] = [];
    const steps = { stepsFor: () => [step('all')], coverage: () => Promise.resolve(new Map([['a', lines]])) };
    const { harness, copy } = opened(
      steps,
      (command, edited) => {
        texts.push(...edited);
        return answer(command, edited);
      },
      mutants,
    );
    return { harness, copy, texts, verdicts: [...(await harness.survey(copy, LIMITS))] };
  }

  it('says nothing where there is no coverage', async () => {
    const { harness, copy } = opened({ stepsFor: () => [] }, undefined, [ONE]);
    expect((await harness.survey(copy, LIMITS)).size).toBe(0);
  });

  it('confirms unreached mutants in one run, with the largest of those that overlap', async () => {
    const inner = mutantIn(FILE, 'w', 'Y');
    const { verdicts, texts } = await surveyed([true, false, false], [inner, TWO, THREE]);
    expect(verdicts).toEqual([inner, TWO, THREE].map((mutant) => [mutant, UNREACHED]));
    expect(texts).toEqual(['one\nX\nX\nfour']);
  });

  it('remembers which mutants a test has run, at no cost', async () => {
    const { harness, copy, texts } = await surveyed([true], [ONE, TWO]);
    expect(texts).toEqual([]);
    expect((await harness.test(ONE, copy, LIMITS)).evidence).toEqual({ reachedFrom: [] });
    expect((await harness.test(TWO, copy, LIMITS)).evidence).toEqual({});
  });

  it('says that a file is never loaded only if nothing in it may have run', async () => {
    expect((await surveyed([false], [ONE])).verdicts).toEqual([
      [ONE, { ...UNREACHED, reason: NEVER_LOADED }],
    ]);
    expect((await surveyed([false], [ONE, TWO])).verdicts).toEqual([[ONE, UNREACHED]]);
  });

  it('distrusts the coverage if that run fails', async () => {
    const { verdicts, texts } = await surveyed([false, false], [ONE, TWO], failing('all'));
    expect([verdicts, texts.length]).toEqual([[], 1]);
  });

  it.each([
    ['passed', 2],
    ['failed', 0],
  ] as const)('splits mutants that do not build together: the rest has %s', async (status, count) => {
    const { verdicts, texts } = await surveyed([false, false], [ONE, TWO], (_, [text]) => ({
      status: text?.startsWith('X') ? 'not-built' : status,
    }));
    expect(texts).toEqual(['X\nX\nthree\nfour', 'X\ntwo\nthree\nfour', 'one\nX\nthree\nfour']);
    expect(verdicts).toHaveLength(count);
  });

  it('splits no more than three times', async () => {
    const mutants = [...FILE.text].map((_, start) => ({ ...ONE, span: { start, end: start + 1 } }));
    const { texts } = await surveyed([false, false, false, false], mutants, () => ({ status: 'not-built' }));
    expect(texts).toHaveLength(1 + 2 + 4 + 8);
  });
});
