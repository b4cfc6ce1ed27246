import type { Language } from '../model/language.js';
import type { Mutant } from '../model/mutant.js';
import type { Progress } from '../model/progress.js';
import type { Project } from '../model/runner.js';
import type { SourceFile } from '../model/source.js';
import { shareOut } from '../system/concurrency.js';

/** The mutants of one language in one project, and the terms on which they are tested. */
export interface Job {
  language: Language;
  project: Project;
  mutants: Mutant[];
  sources: Map<string, SourceFile>;
  /** The files that the change adds or edits, tests too. */
  touched: ReadonlySet<string>;
  /** Whether its tests are the first to be tried on one of the sources. */
  isFirst: boolean;
  /** Falls to 1 when tests turn out to collide. */
  workers: number;
  /** In epoch milliseconds. */
  deadline: number;
  /** Where reports go. */
  out: string;
  progress: Progress;
  notices: Set<string>;
  /** How long the tests took with no mutant. */
  baselineMs: number;
}

/** The same job for only these mutants, and their sources. */
export function narrowTo(job: Job, mutants: Mutant[]): Job {
  const paths = new Set(mutants.map(({ file }) => file));
  return { ...job, mutants, sources: new Map([...job.sources].filter(([path]) => paths.has(path))) };
}

export const timeLeft = (job: Job): number => job.deadline - Date.now();

export const OUT_OF_TIME = 'The time limit ended before it was tested.';

export function fallBackToOneWorker(job: Job): void {
  job.workers = 1;
  job.notices.add(
    'The tests fail when they run in parallel, so one worker ran them. They may share a port or a file.',
  );
}

/** One step of the progress: the items are shared out among the hands, and counted as they are done. */
export async function workThrough<Item, Hand>(
  { progress }: Job,
  title: string,
  items: readonly Item[],
  hands: readonly Hand[],
  work: (item: Item, hand: Hand) => Promise<void>,
): Promise<void> {
  if (items.length > 0) progress.step(title);
  let done = 0;
  await shareOut(items, hands, async (item, hand) => {
    await work(item, hand);
    progress.advance(++done, items.length);
  });
}
