import { setTimeout as delay } from 'node:timers/promises';
import { isUndetected, type Mutant, type Verdict } from '../../model/mutant.js';
import type { FastRunner, TestCommand, TestSession } from '../../model/runner.js';
import { fitsShell } from '../../system/shell.js';
import type { ProjectCache } from '../cache/project-cache.js';
import type { Workspaces } from '../command/workspaces.js';
import type { Job } from '../job.js';
import { HandOver, verdictsOf } from './hand-over.js';
import { instrument } from './instrument.js';
import { Ledger } from './ledger.js';
import { chooseTestFiles, testInWorkers } from './warm-runner.js';

export interface WarmOutcome {
  verdicts: Map<Mutant, Verdict>;
  /** All of the project's. */
  testFiles: string[];
  escapes?: boolean;
  /** Still open, if there is use for it. */
  session?: TestSession;
}

interface Terms {
  workspaces: Workspaces;
  /** The project's whole test command. */
  plain?: TestCommand;
  cache?: ProjectCache;
  /** Whether survivors will need the session, for the search for killing tests. */
  keepsSession: boolean;
}

/** Tests the job's mutants where the project is, with an overlay in place of the sources. */
export async function testInPlace(job: Job, runner: FastRunner, terms: Terms): Promise<WarmOutcome> {
  const { cache, plain } = terms;
  const ledger = new Ledger(job.mutants);
  const open = (): Promise<TestSession> => {
    job.progress.step(`Starting ${runner.name}`);
    return runner.open(job.project, job.workers);
  };
  const recalled = await cache?.recallWhole(ledger);
  if (recalled) {
    const verdicts = verdictsOf(ledger, recalled.handedOver);
    const isNeeded = terms.keepsSession && [...verdicts.values()].some(({ status }) => isUndetected(status));
    const session = isNeeded ? await open() : undefined;
    return { verdicts, testFiles: recalled.testFiles, escapes: ledger.escapes, session };
  }

  // The framework starts on another core meanwhile.
  const [session, texts] = await Promise.all([open(), delay(1).then(() => instrument(job, ledger))]);
  try {
    await session.overlay(texts);
    ledger.files = await chooseTestFiles(job, session);
    await cache?.recallFiles(ledger);
    const handOver = new HandOver(job, ledger, terms.workspaces, (files) => {
      const some = files.length > 0 ? session.command(files.map(({ name }) => name)) : undefined;
      return some && fitsShell(some.command) ? some : (plain ?? session.command([]));
    });
    await testInWorkers(job, session, ledger, handOver);
    await handOver.testLoaded();
    const { escapes } = ledger;
    const mayBeHidden = session.hasBlindSpot || escapes || (job.isFirst && !ledger.loadsAny());
    // With a build, the tests get another chance to see the file.
    await handOver.testUnloaded(mayBeHidden && !plain?.build);
    const testFiles = await session.testFiles();
    await cache?.remember(ledger, { handedOver: handOver.verdicts, testFiles, session });
    return { verdicts: verdictsOf(ledger, handOver.verdicts), testFiles, escapes, session };
  } catch (error) {
    await session.close();
    throw error;
  }
}
