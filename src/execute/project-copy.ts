import type { ProjectCopy } from '../model/execution.js';
import type { TestCommand, TestSession } from '../model/runner.js';
import type { Workspace } from './command/workspace.js';
import type { Workspaces } from './command/workspaces.js';
import type { Job } from './job.js';

/** A copy of the project for trying new tests, made when it is first needed. */
export function copyForTests(
  job: Job,
  workspaces: Workspaces,
  plain: TestCommand | undefined,
  session?: TestSession,
): ProjectCopy {
  const take = async (): Promise<Workspace> => (await workspaces.take(1))[0];
  return {
    async test(testFile, edited, timeMs) {
      const command = session && !plain?.build ? session.command([testFile]) : plain;
      if (!command) return 'broken';
      const { status, output } = await (await take()).run(command, edited, { timeMs, memoryBytes: Infinity });
      if (status === 'passed') return status;
      return status === 'failed' && job.language.readOutput(output) === undefined ? 'failed' : 'broken';
    },
    ask: async (command, input, timeMs) => (await take()).ask(command, input, timeMs),
    take: (wanted) => workspaces.take(wanted),
    remove: () => workspaces.remove(),
  };
}
