import type { Habits } from '../../../../model/runner.js';
import { type Services, settle } from '../agent.js';
import { NativeFramework } from '../loading/native-framework.js';
import { describeError, type Recorder } from '../recorder.js';
import { type Mocha, preloadsOf, type Runnable, type Runner, type Suite } from './internals.js';

/** A test's index is its file's place in the suite, then its own in the file, whichever other files are loaded. */
const TESTS_PER_FILE = 1_000_000;

/** A module that `--require` names, and that holds nothing of the tests'. */
const COMPILER =
  /^(tsx|ts-node|@babel\/register|babel-register|babel-core|@swc-node|esbuild-register|source-map-support)\b/;

/** Switches slow a hot loop down, so a test that comes near its time limit with them gets this many times the limit. */
const PATIENCE = 20;

class Silence {}

const testsIn = (suite: Suite): Runnable[] => [...suite.tests, ...suite.suites.flatMap(testsIn)];

const countRootHooks = (root: Suite): number =>
  [root._beforeAll, root._beforeEach, root._afterEach, root._afterAll].flat().length;

function keepOnly(suite: Suite, isWanted: (test: Runnable) => boolean): void {
  suite.tests = suite.tests.filter(isWanted);
  for (const child of suite.suites) keepOnly(child, isWanted);
}

/** Makes a new Mocha for each run, with the options that Mocha's own command line arrived at. */
export class MochaFramework extends NativeFramework {
  /** `support` are the files that others may need: those with root hooks, or with no tests. `slow` are indexes. */
  habits: Habits = {};
  private original!: Mocha;
  private fixtures?: object;

  constructor(
    services: Services,
    private readonly start: () => Promise<Mocha>,
  ) {
    super(services);
  }

  async setUp(): Promise<void> {
    this.original = await this.start();
    this.fixtures = this.original.hasGlobalSetupFixtures?.() ? await this.original.runGlobalSetup?.() : {};
    this.loader.startCompiler(this.original.files);
    this.services.watch.required.keepLoaded();
    this.hasSetUp = preloadsOf(this.original).some((name) => !COMPILER.test(name));
  }

  async tearDown(): Promise<void> {
    if (this.fixtures) await this.original.runGlobalTeardown?.(this.fixtures);
  }

  async runTests(files: string[], recorder: Recorder): Promise<void> {
    const { original } = this;
    const mocha = new original.constructor({
      ...original.options,
      ...{ reporter: Silence, bail: false, enableGlobalSetup: false, enableGlobalTeardown: false },
    });
    mocha.files = original.files;
    mocha.loadFiles = () => undefined;
    const onStrayError = (error: unknown): void => recorder.fail(`Uncaught ${describeError(error)}`);
    process.on('uncaughtException', onStrayError);
    let runner: Runner | undefined;
    try {
      const indexes = await this.loadFiles(mocha, recorder);
      if (mocha.suite.hasOnly()) mocha.suite.filterOnly();
      keepOnly(mocha.suite, (test) => {
        const index = indexes.get(test) ?? -1;
        return (
          files.includes(original.files[Math.floor(index / TESTS_PER_FILE)] ?? '') &&
          recorder.shouldRun(index)
        );
      });
      // While tests run, Mocha says what an uncaught error means: it may skip a test, be retried, or be expected.
      process.off('uncaughtException', onStrayError);
      runner = await this.runSuite(mocha, indexes, recorder);
      process.off('uncaughtException', runner.uncaught).on('uncaughtException', onStrayError);
      await settle();
      // Mocha waits for what the tests leave running, and so hangs on a mutant that never lets go.
      const waits = !original.options.exit && !original.hasGlobalTeardownFixtures?.();
      if (waits && recorder.request.fromScratch && !recorder.failure) await this.services.untilIdle();
    } catch (error) {
      recorder.fail(describeError(error));
    } finally {
      process.off('uncaughtException', onStrayError);
      // Only now, as Mocha keeps its listener for rejected promises until the process ends.
      runner?.dispose?.();
    }
  }

  private async loadFiles(mocha: Mocha, { request }: Recorder): Promise<Map<Runnable, number>> {
    const { suite } = mocha;
    const places = request.tests && new Set(request.tests.map((index) => Math.floor(index / TESTS_PER_FILE)));
    const known = request.habits?.support;
    const support: string[] = [];
    const indexes = new Map<Runnable, number>();
    for (const [place, file] of mocha.files.entries()) {
      if (places && known && !places.has(place) && !known.includes(file)) continue;
      const before = { tests: suite.tests.length, suites: suite.suites.length, hooks: countRootHooks(suite) };
      suite.emit('pre-require', globalThis, file, mocha);
      const loaded = await this.loader.load(file);
      suite.emit('require', loaded?.default ?? loaded, file, mocha);
      suite.emit('post-require', globalThis, file, mocha);
      const added = [
        ...suite.tests.slice(before.tests),
        ...suite.suites.slice(before.suites).flatMap(testsIn),
      ];
      added.forEach((test, at) => indexes.set(test, place * TESTS_PER_FILE + at));
      // With `--delay`, any file may be the one that starts the run.
      if (added.length === 0 || countRootHooks(suite) > before.hooks || mocha.options.delay)
        support.push(file);
    }
    this.habits = { support, slow: [] };
    return indexes;
  }

  private runSuite(mocha: Mocha, indexes: Map<Runnable, number>, recorder: Recorder): Promise<Runner> {
    const { record, habits } = recorder.request;
    let [current, limitMs] = [-1, 0];
    const begin = (test: Runnable): void => {
      // A retry is a copy of the test that went before it.
      current = indexes.get(test) ?? current;
      limitMs = test.timeout();
      if (indexes.has(test) && (record || habits?.slow?.includes(`${current}`)))
        test.timeout(PATIENCE * limitMs);
      recorder.testStarted(
        current,
        test.titlePath().join(' > '),
        mocha.files[Math.floor(current / TESTS_PER_FILE)],
      );
    };
    return new Promise((resolve) => {
      const runner = mocha.run((failures) => {
        if (failures > 0) recorder.fail('Mocha counted a failure.');
        // With no test to run, Mocha 6 calls back before it returns.
        void Promise.resolve().then(() => resolve(runner));
      });
      runner
        .on('test', begin)
        .on('pass', ({ duration = 0 }) => {
          if (duration > limitMs / 4) this.habits.slow?.push(`${current}`);
          recorder.testEnded(current);
        })
        .on('pending', () => recorder.testEnded(current))
        .on('fail', (_, error) => {
          recorder.testEnded(current, describeError(error));
          recorder.fail(describeError(error));
          if (recorder.stopped) runner.abort();
        });
    });
  }
}
