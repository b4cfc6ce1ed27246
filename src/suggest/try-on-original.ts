import type { RunResult } from '../model/runner.js';
import type { DraftTest } from '../model/test-writer.js';
import { makePatch } from '../system/patches.js';
import { readAddition, type Addition } from '../system/patching/addition.js';
import { GrowingFile, linesOf } from '../system/patching/growing-file.js';
import { inFreshWorker, type Workers } from './fresh-worker.js';

interface Candidate {
  draft: DraftTest;
  patch: string;
  addition: Addition;
}

export interface Passed {
  patch: string;
  /** The new test's, in the file with only this patch. */
  index: number;
  fileDurationMs: number;
}

const LARGEST_BATCH = 12;

/**
 * Sees that a draft passes on the original: among its neighbours, and again alone. Starting a worker is most
 * of the cost, so drafts that make the same changes to a file's imports share one.
 */
export class OriginalTrials {
  private waiting: Candidate[];
  private readonly passed = new Map<DraftTest, Passed>();

  constructor(
    drafts: readonly DraftTest[],
    private readonly workers: Workers,
  ) {
    this.waiting = drafts.flatMap((draft) => {
      const patch = makePatch(draft.file, draft.patchedText);
      return patch === undefined
        ? []
        : [{ draft, patch, addition: readAddition({ file: draft.file.path, patch }) }];
    });
  }

  async try(draft: DraftTest): Promise<Passed | undefined> {
    const first = this.waiting.find((candidate) => candidate.draft === draft);
    if (!first) return this.passed.get(draft);
    const batch = [first];
    for (const other of this.waiting) {
      const isDistinct = batch.every((each) => each.draft.title !== other.draft.title);
      if (isDistinct && batch.length < LARGEST_BATCH && setUpOf(other) === setUpOf(first)) batch.push(other);
    }
    // One bad draft must not sink the others: they stay waiting, and the first is tried by itself.
    const together = await this.tryTogether(first.draft, batch);
    if (!together && batch.length > 1) await this.tryTogether(first.draft, [first]);
    this.waiting = this.waiting.filter((candidate) => !(together ? batch : [first]).includes(candidate));
    return this.passed.get(draft);
  }

  private async tryTogether({ file, patchedText }: DraftTest, batch: readonly Candidate[]): Promise<boolean> {
    const text = batch.length === 1 ? patchedText : withAll(file.text, batch);
    const outcome = await inFreshWorker(file.path, [[file.path, text]], this.workers, async (run) => {
      const whole = await run({ record: true });
      const indexes = batch.map(({ draft: { title } }) => {
        return (
          whole.tests.findLast(({ name }) => name === title || name.endsWith(` > ${title}`))?.index ?? -1
        );
      });
      if (!hasPassed(whole) || indexes.includes(-1)) return false;
      for (const [at, { draft, patch }] of batch.entries()) {
        const joint = indexes[at] ?? -1;
        if (!hasPassed(await run({ tests: [joint] }))) continue;
        const index = joint - indexes.filter((other) => other < joint).length;
        this.passed.set(draft, { patch, index, fileDurationMs: whole.durationMs });
      }
      return true;
    });
    return outcome === true;
  }
}

const setUpOf = ({ draft, addition }: Candidate): string =>
  JSON.stringify([draft.file.path, addition.imports.map(({ added }) => added)]);

function withAll(text: string, batch: readonly Candidate[]): string {
  const file = new GrowingFile(linesOf(text));
  for (const { addition } of batch) file.add(addition, ({ index }) => index);
  return file
    .finish()
    .map((line) => line.text)
    .join('');
}

const hasPassed = ({ status, testsRun, refused }: RunResult): boolean =>
  status === 'passed' && testsRun > 0 && refused === undefined;
