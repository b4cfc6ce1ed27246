import { isUndetected, type Mutant, type Verdict } from '../../model/mutant.js';
import { type FastRunner, RunnerUnfit, type TestCommand } from '../../model/runner.js';
import { findBuildErrors } from '../command/build-errors.js';
import { Workspaces } from '../command/workspaces.js';
import type { Job } from '../job.js';
import { HandOver, verdictsOf } from './hand-over.js';
import { instrumentCopy } from './instrument.js';
import { Ledger } from './ledger.js';
import { chooseTestFiles, testInWorkers } from './warm-runner.js';

/** For tests that run built output: builds the instrumented sources once, in a copy, and runs the workers there. */
export async function testBuilt(
  job: Job,
  runner: FastRunner,
  plain: TestCommand,
  workspaces: Workspaces,
): Promise<Map<Mutant, Verdict>> {
  const ledger = new Ledger(job.mutants);
  const copies = new Workspaces(job);
  try {
    job.progress.step('Building with all mutants');
    const [copy] = await copies.take(1);
    const there = await instrumentCopy(job, ledger, copy, plain);
    if (!there) throw new RunnerUnfit('the build fails on instrumented code');

    const session = await runner.open(there, job.workers);
    const handOver = new HandOver(job, ledger, workspaces, () => plain);
    try {
      ledger.files = await chooseTestFiles(job, session, await session.testFiles());
      await testInWorkers({ ...job, project: there }, session, ledger, handOver);
    } finally {
      await session.close();
    }
    await handOver.testLoaded();
    await handOver.testUnloaded(true);
    const verdicts = verdictsOf(ledger, handOver.verdicts);
    const unbuilt = job.mutants.filter((mutant) => !handOver.verdicts.has(mutant));
    const survivors = unbuilt.filter((mutant) => isUndetected(verdicts.get(mutant)?.status ?? 'Pending'));
    return new Map([...verdicts, ...(await findBuildErrors(job, workspaces, plain, survivors))]);
  } finally {
    copies.remove();
  }
}
