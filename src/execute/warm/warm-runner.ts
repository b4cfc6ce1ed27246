import { RunnerUnfit, type RunResult, type TestSession } from '../../model/runner.js';
import { count, snippet } from '../../model/words.js';
import { baselineLimits, noTests } from '../command/baseline.js';
import { type Job, timeLeft } from '../job.js';
import type { HandOver } from './hand-over.js';
import type { Ledger } from './ledger.js';
import { Rounds } from './rounds.js';
import { Scheduler } from './scheduler.js';
import { TestFile } from './test-file.js';
import { TimeIsUp, Trials } from './trials.js';

/** The test files to run, likeliest killers first: those that the change touches, then the nearest. */
export async function chooseTestFiles(
  job: Job,
  session: TestSession,
  wanted?: string[],
): Promise<TestFile[]> {
  if ((await session.testFiles()).length === 0) throw noTests('The project has no test files.');
  const related = wanted ?? (await session.relatedTo([...job.sources.keys()]));
  if (session.runsFilesTogether)
    return related.length > 0 ? [new TestFile(related.toSorted().join('\n'))] : [];
  const files = related.map((name) => new TestFile(name));
  const isTouched = ({ paths }: TestFile): number => Number(paths.some((path) => job.touched.has(path)));
  return files.sort((a, b) => isTouched(b) - isTouched(a));
}

/** Works off what the ledger's files owe, through switches in warm workers. */
export async function testInWorkers(
  job: Job,
  session: TestSession,
  ledger: Ledger,
  handOver: HandOver,
): Promise<void> {
  job.workers = Math.min(job.workers, session.maxParallel);
  const paths = ledger.files.flatMap((file) => file.paths).length;
  job.progress.step(
    `Testing ${count(job.mutants.length, 'mutant')}${paths > 0 ? ` with ${count(paths, 'test file')}` : ''}`,
  );

  /** A file that fails in a worker is either red, or disturbed by the switches. */
  const requirePlainPass = async (file: TestFile, { failure, escaped }: RunResult): Promise<void> => {
    if (file.paths.length !== 1)
      throw new RunnerUnfit(`the tests fail in its workers (${snippet(failure?.message ?? '')})`);
    const [workspace] = await handOver.workspaces.take(1);
    const { status } = await workspace.run(handOver.commandFor([file]), [], baselineLimits(job));
    if (timeLeft(job) <= 0) throw new TimeIsUp();
    if (status !== 'passed') throw new RunnerUnfit(`${file.title} fails when it runs on its own`);
    // A program that it starts from a built copy calls switches that only a worker has, which is no fault of the file's.
    if (escaped) return;
    file.failsOnSwitches = true;
    job.notices.add(
      `${file.title} fails on instrumented code (${snippet(failure?.message ?? '')}), so it ran with one text edit for each mutant, which is slower.`,
    );
  };
  const trials = new Trials(job, ledger, session);
  const rounds = new Rounds(job, ledger);
  try {
    await new Scheduler(trials, rounds, requirePlainPass).run();
  } finally {
    rounds.close();
    await trials.close();
  }
}
