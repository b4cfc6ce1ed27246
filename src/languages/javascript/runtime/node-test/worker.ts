// A process that runs one `node:test` file as often as Mutagate asks. Its arguments name the set-up modules.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { mock } from 'node:test';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { serve, type Services, settle } from '../agent.js';
import { intercept } from '../intercept.js';
import { NativeFramework } from '../loading/native-framework.js';
import { ROLE } from '../protocol.js';
import { describeError, type Recorder } from '../recorder.js';
import { beginFile, type Root, rootTest, type Test } from './internals.js';

const { require: required = [], import: imported = [] } = parseArgs({
  args: process.argv.splice(2),
  options: {
    require: { type: 'string', short: 'r', multiple: true },
    import: { type: 'string', multiple: true },
  },
}).values;

const FINISHED = { finished: true, passed: true } as unknown as Test;

const copyOf = (hooks: Test['hooks']): Test['hooks'] => ({
  ...hooks,
  ...{ before: [...hooks.before], beforeEach: [...hooks.beforeEach] },
  ...{ after: [...hooks.after], afterEach: [...hooks.afterEach] },
});

const isSuite = (test: Test): boolean => test.reportedType === 'suite';

/** A subtest runs inside its parent, so only tests that are in no other test can be chosen. */
const standsAlone = (test: Test): boolean =>
  !isSuite(test) && !test.hookType && !!test.parent && (!test.parent.parent || isSuite(test.parent));

const nameOf = (test: Test): string =>
  test.parent?.parent ? `${nameOf(test.parent)} > ${test.name}` : test.name;

class NodeTestFramework extends NativeFramework {
  private readonly root: Root;
  private recorder?: Recorder;
  private readonly indexes = new Map<Test, number>();
  private readonly ended = new WeakSet<Test>();
  private onTestEnd?: (test: Test) => void;
  private setUpHooks!: Test['hooks'];

  constructor(services: Services) {
    super(services);
    const others = process.listeners('beforeExit');
    this.root = rootTest();
    // What `node --test` tells its processes. Any earlier, and Node would report in a binary format.
    process.env.NODE_TEST_CONTEXT = 'child-v8';
    process.env.NODE_TEST_WORKER_ID = `${services.watch.assignment.slot}`;
    // It would close the report for good when the first run is over.
    for (const listener of process.listeners('beforeExit'))
      if (!others.includes(listener)) process.off('beforeExit', listener);
    const prototype = Object.getPrototypeOf(this.root) as Test;
    // The root runs only to call its `after` hooks, and versions differ in when.
    this.root.run = () => Promise.resolve();
    intercept(prototype, 'run', (_, test) => this.start(test as Test));
    intercept(prototype, 'postRun', (_, test) => this.end(test as Test));
  }

  async setUp(): Promise<void> {
    for (const name of required) createRequire(resolve('package.json'))(name);
    for (const file of imported) await import(pathToFileURL(resolve(file)).href);
    this.services.watch.required.keepLoaded();
    this.hasSetUp = required.length + imported.length > 0;
    this.setUpHooks = copyOf(this.root.hooks);
  }

  async runTests([file = '']: string[], recorder: Recorder): Promise<void> {
    const { root } = this;
    this.recorder = recorder;
    this.indexes.clear();
    const first = root.subtests.length;
    Object.assign(root.hooks, copyOf(this.setUpHooks));
    beginFile(root, file);
    const idle = this.services.untilIdle();
    let done = false;
    const finished = this.loader
      .load(file, true)
      .catch((error) => recorder.fail(describeError(error)))
      .then(() => this.untilTestsEnd(first, recorder))
      .then(() => (done = true));
    await Promise.race([finished, idle]);
    // Nothing is left that could settle what the test awaits, and every later test would queue behind it.
    if (!done) process.exit(1);
    // Node waits for what the tests leave running, and so hangs on a mutant that never lets go.
    const waits = !process.execArgv.includes('--test-force-exit');
    if (waits && recorder.request.fromScratch && !recorder.failure) await idle;
    if (process.exitCode) recorder.fail('An error was thrown after its test had ended.');
  }

  override tidy(): void {
    mock.reset();
    super.tidy();
  }

  private async untilTestsEnd(first: number, recorder: Recorder): Promise<void> {
    const { root } = this;
    const running = (): Test | undefined =>
      root.subtests.slice(first).findLast((test) => !this.ended.has(test));
    do {
      for (let test = running(); test; test = running())
        await new Promise<void>((wake) => (this.onTestEnd = (ended) => ended === test && wake()));
      await settle();
    } while (running());
    for (const hook of root.hooks.after) {
      await hook.run(root.getRunArgs());
      if (hook.error) recorder.fail(describeError(hook.error.cause));
    }
    // Node numbers tests by this list's length, and the tests would keep their modules alive.
    root.subtests.fill(FINISHED, first);
  }

  private start(test: Test): void {
    if (!standsAlone(test) || !this.recorder) return;
    const index = this.indexes.size;
    this.indexes.set(test, index);
    if (!this.recorder.shouldRun(index)) Object.assign(test, { skipped: true, fn: () => undefined });
    if (!test.skipped) this.recorder.testStarted(index, nameOf(test));
  }

  private end(test: Test): void {
    this.ended.add(test);
    const failed = test.error && !test.passed && !test.isTodo && test.parent?.isTodo !== true;
    const message = failed ? describeError(test.error?.cause ?? test.error) : undefined;
    const index = this.indexes.get(test);
    if (index !== undefined) this.recorder?.testEnded(index, message);
    else if (message !== undefined && isSuite(test)) this.recorder?.fail(message);
    this.onTestEnd?.(test);
  }
}

void serve(process.env[ROLE] ?? '', (services) => new NodeTestFramework(services)).finally(() =>
  process.exit(),
);
