import { existsSync, readFileSync } from 'node:fs';
import type { Framework, Services } from '../agent.js';
import { isCalledByProject } from '../callers.js';
import { intercept } from '../intercept.js';
import type { Recorder } from '../recorder.js';
import { readsByOtherThreads } from '../protocol.js';
import { TestLoader } from './test-loader.js';
import { watchVmScripts } from './vm-scripts.js';

/** What fake timers and stubs replace on `process`, and the agent can't work without. */
const VITAL = ['nextTick', 'hrtime', 'exit', 'cwd', 'chdir'] as const;

/** Timers, servers and the like, other than the process's own pipes. */
const openHandles = (): number =>
  process.getActiveResourcesInfo().filter((type) => !/^(PipeWrap|Immediate|CloseReq|.*Write\w*)$/.test(type))
    .length;

/** The common part of frameworks whose tests Node's own loaders load. */
export abstract class NativeFramework implements Framework {
  readonly realm = globalThis;
  readonly sharedState = [require.extensions];
  protected readonly loader: TestLoader;
  /** Whether the project's own set-up has run, whose modules are never forgotten. */
  protected hasSetUp = false;
  private readonly vital = Object.fromEntries(
    VITAL.map((name) => [name, Reflect.get(process, name) as unknown]),
  );

  constructor(protected readonly services: Services) {
    const { watch, expectLastingEffects } = services;
    const { root } = watch.assignment;
    this.loader = new TestLoader(root, watch.required);
    watch.required.aroundPackage = (load) => {
      const keep = expectLastingEffects();
      load();
      keep();
    };
    watchVmScripts(watch);
    // What a source did before any switch could be turned on can't be tested here.
    if (watch.switchboard.loaded.size > 0) watch.note('escaped');
    // Nor can what a test checks as the process ends.
    intercept(
      process,
      'on',
      ([event]) => event === 'exit' && isCalledByProject(root) && watch.note('escaped'),
    );
  }

  get leaky(): boolean {
    const { required } = this.services.watch;
    return this.hasSetUp || this.loader.hasImported || required.lasting || openHandles() > 0;
  }

  get holdsPackages(): boolean {
    return this.services.watch.required.holdsPackages;
  }

  abstract runTests(files: string[], recorder: Recorder): Promise<void>;

  tidy(): void {
    Object.assign(process, this.vital);
    const { watch } = this.services;
    const log = readsByOtherThreads(watch.assignment);
    if (!existsSync(log)) return;
    for (const path of readFileSync(log, 'utf8').split('\n')) if (path) watch.inputs.add(['files', path]);
  }

  forgetModules(packagesToo: boolean): void {
    this.loader.forgetModules(packagesToo);
  }

  importModule(path: string): Promise<Record<string, unknown>> {
    return this.loader.load(path);
  }
}
