import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type {
  Project,
  RunRequest,
  RunResult,
  TestCommand,
  TestSession,
  TestWorker,
} from '../../../../model/runner.js';
import { enforce, startTestProcess } from '../../../../system/test-process.js';
import { readOutput } from '../../project/test-command.js';
import type { Errand } from '../../runtime/node/protocol.js';
import { ASSIGNMENT } from '../../runtime/protocol.js';
import { AgentServer } from '../agent-server.js';
import { environmentFor } from '../invocation.js';
import { preloadVariables } from '../preload.js';
import { MEMORY_LIMIT_BYTES } from '../remote-worker.js';
import { readJournal } from './read-journal.js';

/** The whole command stands for one test file, which has no path. */
const WHOLE_COMMAND = '';
const SHOWN_OUTPUT = 1_500;
const TAP_FAILURE = /^not ok\b(?!.*# (?:TODO|SKIP)).*\n/im;

/** Runs any command in place, once for each request. A hook in each of its Node processes serves the switches. */
export class CommandSession implements TestSession {
  readonly maxParallel = Infinity;
  readonly hasBlindSpot = false;
  private readonly server: AgentServer;
  private runs = 0;
  /** Whether a failed line of TAP has been seen to mean a failed run, so that the rest need not be waited for. */
  private tapTellsFailure?: boolean;

  constructor(
    private readonly project: Project,
    private readonly testCommand: TestCommand,
  ) {
    this.server = new AgentServer(project.root);
  }

  testFiles(): Promise<string[]> {
    return Promise.resolve([WHOLE_COMMAND]);
  }

  relatedTo(): Promise<string[]> {
    return this.testFiles();
  }

  configFiles(): Promise<string[]> {
    return Promise.resolve([]);
  }

  overlay(texts: ReadonlyMap<string, string>): Promise<void> {
    this.server.setOverlay(texts);
    return Promise.resolve();
  }

  start(file: string): Promise<TestWorker> {
    return Promise.resolve({
      file,
      run: (request) => this.run(request),
      turnTo: () => true,
      probe: () => Promise.reject(new Error('A plain command has no worker to probe.')),
      close: () => Promise.resolve(),
    });
  }

  command(): TestCommand {
    return this.testCommand;
  }

  close(): Promise<void> {
    this.server.close();
    return Promise.resolve();
  }

  private async run(request: RunRequest): Promise<RunResult> {
    const { command, directory, env: own } = this.testCommand;
    const errand: Errand = { request, journal: join(this.server.scratch, `journal-${++this.runs}`) };
    writeFileSync(errand.journal, '');
    const variables = preloadVariables({ ...this.server.assignment, ...{ errand } }, own);
    const start = performance.now();
    let [overran, failedLine, lastText] = [false, '', ''];
    const child = startTestProcess(command, {
      cwd: directory,
      env: environmentFor(this.project, variables),
      onOutput: (text) => {
        failedLine ||= TAP_FAILURE.exec(lastText + text)?.[0] ?? '';
        lastText = (lastText + text).replace(/^[^]*\n/, '');
        if (failedLine && request.bail && this.tapTellsFailure) child.kill();
      },
    });
    const release = enforce(
      child.pid,
      { timeMs: request.timeLimitMs, memoryBytes: MEMORY_LIMIT_BYTES },
      () => {
        overran = true;
        child.kill();
      },
    );
    const exitCode = await child.exitCode;
    release();
    if (failedLine && exitCode !== null && this.tapTellsFailure !== false)
      this.tapTellsFailure = exitCode !== 0;
    const result = readJournal(readFileSync(errand.journal, 'utf8'), performance.now() - start);
    for (const path of [errand.journal, variables[ASSIGNMENT] ?? '']) rmSync(path, { force: true });
    if (overran) return { ...result, status: 'timed-out' };
    const ranNothing =
      request.record && result.loaded.length === 0 && readOutput(child.output()) === 'no-tests';
    if (result.status !== 'passed' || (exitCode === 0 && !ranNothing)) return result;
    return {
      ...result,
      status: 'failed',
      failure: {
        message: failedLine.trim() || `The test command failed.\n${child.output().slice(-SHOWN_OUTPUT)}`,
      },
    };
  }
}
