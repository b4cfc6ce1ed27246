import { setImmediate } from 'node:timers';
import type { Habits } from '../../../../model/runner.js';
import { type Services, settle } from '../agent.js';
import { callerFile } from '../callers.js';
import { intercept } from '../intercept.js';
import { NativeFramework } from '../loading/native-framework.js';
import { describeError, type Recorder } from '../recorder.js';
import { defaultHarness, type Harness, requireHere, type Result, type Test } from './internals.js';

/** An index has three digits in this base: the file's place, the test's in the file, and the subtest's, from 1. */
const BASE = 100_000;
/** These judge tests of their own as the process ends. */
const OTHER_HARNESS = /node_modules[\\/](tape|tap|libtap|@tapjs)[\\/]|^node:internal\/test_runner/;

// Taken before a test can fake it.
const nextTurn = setImmediate;

interface Queued {
  test: Test;
  index: number;
  file: string;
}

/** Takes the tests that tape's harness would queue, and runs them in its order. */
export class TapeFramework extends NativeFramework {
  /** `support` are the files with no tests, which others may need. */
  habits: Habits = {};
  private harness!: Harness;
  private readonly queue: Queued[] = [];
  /** What the set-up has given to `onFinish`. */
  private finishers: (() => void)[] = [];
  private next = { index: 0, file: '' };

  constructor(
    services: Services,
    private readonly files: string[],
    private readonly required: string[],
  ) {
    super(services);
  }

  async setUp(): Promise<void> {
    const { watch } = this.services;
    this.harness = defaultHarness();
    this.harness._results.push = (test) => {
      this.queue.push({ test, ...this.next });
      this.next.index += BASE;
    };
    intercept(process, 'on', ([event]) => {
      if (/^(exit|beforeExit)$/.test(String(event)) && OTHER_HARNESS.test(callerFile()))
        watch.note('escaped');
    });
    // The harness finds its own queue empty, and says so, before anything listens.
    await settle();
    for (const name of this.required) requireHere(name);
    this.finishers = this.harness._results.listeners('done') as (() => void)[];
    this.loader.startCompiler(this.files);
    watch.required.keepLoaded();
    this.hasSetUp = this.required.some((name) => name.startsWith('.'));
  }

  async runTests(files: string[], recorder: Recorder): Promise<void> {
    const { harness } = this;
    this.queue.length = harness._tests.length = 0;
    harness._results._only = null;
    harness._results.removeAllListeners('done');
    for (const finisher of this.finishers) harness._results.on('done', finisher);
    let onStrayError!: (error: unknown) => void;
    const crash = new Promise<never>((_, reject) => (onStrayError = reject));
    process.on('uncaughtException', onStrayError);
    try {
      await Promise.race([this.loadAndRun(files, recorder), crash]);
    } catch (error) {
      recorder.abort(describeError(error));
    } finally {
      process.off('uncaughtException', onStrayError);
    }
  }

  private async loadAndRun(files: string[], recorder: Recorder): Promise<void> {
    const { queue, harness, services } = this;
    const { tests, habits, fromScratch } = recorder.request;
    const [places, parents] = [BASE ** 2, BASE].map(
      (digit) => tests && new Set(tests.map((index) => Math.floor(index / digit))),
    );
    const support: string[] = [];
    for (const [place, file] of this.files.entries()) {
      if (places?.has(place) === false && habits?.support?.includes(file) === false) continue;
      const before = queue.length;
      this.next = { index: place * BASE ** 2, file };
      await this.loader.load(file);
      if (queue.length === before) support.push(file);
    }
    this.habits = { support };
    do {
      for (let queued = queue.shift(); queued; queued = queue.shift()) {
        const isChosen = files.includes(queued.file) && parents?.has(queued.index / BASE) !== false;
        if (isChosen && !recorder.stopped && (harness._results._only ?? queued.test) === queued.test)
          await this.runTest(queued, recorder);
      }
      harness._results.emit('done');
      // tape waits for what the tests leave running, which may add more of them.
      await (fromScratch && !recorder.failure ? services.untilIdle() : settle());
    } while (queue.length > 0);
    if (process.exitCode) recorder.fail('The tests set an exit code.');
  }

  /** A test's own assertions count as one test, and so does each of its subtests with all that is inside it. */
  private async runTest({ test, index, file }: Queued, recorder: Recorder): Promise<void> {
    const watch = (each: Test, owner: number): void => {
      each.on('result', (result: Result) => {
        if (typeof result === 'string' || result.ok || result.todo) return;
        recorder.testEnded(owner, `not ok: ${result.name}`);
        recorder.fail(`not ok: ${result.name}`);
      });
      if (each !== test) each.on('test', (inner: Test) => watch(inner, owner));
    };
    watch(test, index);
    let last = index;
    test.on('test', (subtest: Test) => {
      const own = ++last;
      watch(subtest, own);
      subtest.once('end', () => recorder.testEnded(own));
      subtest.once('prerun', () => {
        recorder.testEnded(index);
        subtest._skip ||= !recorder.shouldRun(own);
        if (!subtest._skip) recorder.testStarted(own, `${test.name} > ${subtest.name}`, file);
      });
    });
    if (recorder.shouldRun(index) && !test._skip) recorder.testStarted(index, test.name, file);
    // As in tape, what is due when a test ends runs before the next one starts.
    const ended = new Promise((resolve) => test.once('end', () => nextTurn(resolve, true)));
    test.run();
    if (!test.ended && !(await Promise.race([ended, this.services.untilIdle()])))
      throw new Error(`The test never ended: ${test.name}`);
    recorder.testEnded(index);
  }
}
