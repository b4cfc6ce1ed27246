import type { Mutant, Verdict } from '../model/mutant.js';
import type { TestCommand } from '../model/runner.js';
import type { Workspaces } from './command/workspaces.js';
import type { Job } from './job.js';

/** Takes the place of the runners where one run's exit code can't judge a mutant. */
export interface Judge {
  runner: string;
  /** A mutant that the time limit cut off has no verdict. `command` finds the project's test command. */
  test(job: Job, workspaces: Workspaces, command: () => Promise<TestCommand>): Promise<Map<Mutant, Verdict>>;
}
