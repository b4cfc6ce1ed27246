import type { RunResult, TestCommand } from '../../model/runner.js';
import { Workspaces } from '../command/workspaces.js';
import { type Job, timeLeft } from '../job.js';
import { instrumentCopy } from './instrument.js';
import type { Ledger } from './ledger.js';

/**
 * Runs a command once in a copy whose sources have the switches on disk, so that child processes and bundlers get them
 * too. That shows which mutants are worth a run of their own. Undefined if it can't be trusted to.
 */
export async function survey(job: Job, ledger: Ledger, command: TestCommand): Promise<RunResult | undefined> {
  const { language } = job;
  if (!language.switches?.openCommand) return undefined;
  job.progress.step('Looking for the mutants that other processes reach');
  const copies = new Workspaces(job);
  try {
    const there = await instrumentCopy(job, ledger, (await copies.take(1))[0], command);
    if (!there) return undefined;
    const session = language.switches.openCommand(there, {
      ...command,
      build: undefined,
      directory: there.directory,
    });
    try {
      const result = await (
        await session.start('')
      ).run({ on: [], bail: true, record: true, timeLimitMs: timeLeft(job) });
      return result.status === 'passed' && !result.escaped ? result : undefined;
    } finally {
      await session.close();
    }
  } finally {
    copies.remove();
  }
}
