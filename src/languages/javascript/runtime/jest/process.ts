// A process that holds the project's Jest. It makes one sandbox at a time, as Jest's own workers do.
import { connect } from 'node:net';
import { join } from 'node:path';
import { Channel } from '../channel.js';
import { cacheCompiledCode } from '../loading/compile-cache.js';
import { ADDRESS, type Assignment, type MainCalls, ROLE } from '../protocol.js';
import { watchProcess } from '../watch/process-watch.js';
import { withoutTypeCheck } from './overlay-transformer.js';
import { jestPackage } from './packages.js';
import { JestProject } from './project.js';
import type { JestCalls, Setting } from './protocol.js';
import { expectSandbox } from './sandbox.js';

interface TestWorker {
  setup(data: { serializableResolvers: Setting['projects'] }): void;
  worker(data: object): Promise<unknown>;
}

process.env.NODE_ENV ??= 'test';

let project: JestProject;
let setting: Setting;
const testWorker = (): TestWorker => jestPackage('jest-runner', 'build/testWorker.js');

const calls: JestCalls = {
  async open({ args }) {
    const { root } = await greeted;
    project = await JestProject.read(args);
    return project.describe(root);
  },
  related: (sources) => project.related(sources),
  share: () => project.share(),
  adopt(shared) {
    setting = shared;
    Object.assign(process.env, shared.env);
    testWorker().setup({ serializableResolvers: shared.projects });
  },
  async startSandbox({ spec, role }) {
    const config = setting.projects[spec.project]?.config;
    if (!config) return 'there is no such project';
    expectSandbox(role, config);
    try {
      await testWorker().worker({
        // The sandbox loads the set-up files itself, for each run.
        config: {
          ...withoutTypeCheck(config),
          setupFiles: [],
          testRunner: join(__dirname, 'sandbox.js'),
          silent: true,
          // A sandbox that outlives its tests would seem to leak.
          detectLeaks: false,
        },
        globalConfig: setting.globalConfig,
        path: spec.path,
        context: {},
      });
      return undefined;
    } catch (error) {
      return (error as Error).message;
    }
  },
  close: () => project.close(),
};

const channel = new Channel<MainCalls>(connect(process.env[ADDRESS] ?? ''), { ...calls });
const greeted: Promise<Assignment> = channel
  .call('greet', { role: process.env[ROLE] ?? '', pid: process.pid, threadId: 0 })
  .then((assignment) => {
    // Before Jest loads, which takes its own copies of what these replace.
    const { inputs } = watchProcess({ ...assignment, overlay: {} });
    // Jest is about to look at every file, which says nothing of what a test needs.
    inputs.keep();
    cacheCompiledCode();
    return assignment;
  });
void greeted.then(() => process.argv.includes('--preload') && [testWorker(), jestPackage('jest-runtime')]);
void channel.closed.then(() => process.exit());
