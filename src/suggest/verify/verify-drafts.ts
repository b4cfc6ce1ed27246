import type { TestedProject } from '../../model/execution.js';
import { switchesOf } from '../../model/language.js';
import type { Mutant } from '../../model/mutant.js';
import type { TestSession } from '../../model/runner.js';
import { type SourceFile, withEdit } from '../../model/source.js';
import type { DraftTest } from '../../model/test-writer.js';
import { shareOut } from '../../system/concurrency.js';
import { FileTrials } from './file-trials.js';
import { GRACE_MS, Hand } from './hand.js';
import { halves, reject, textWithAll, toVerified, trialOf, type Trial, type VerifiedTest } from './trial.js';

export interface Bench {
  home: TestedProject;
  files: readonly SourceFile[];
  mutants: readonly Mutant[];
  /** In epoch milliseconds. */
  deadline: number;
}

const byFile = (trials: readonly Trial[]): Trial[][] =>
  [...new Set(trials.map(({ draft }) => draft.file.path))].map((path) =>
    trials.filter(({ draft }) => draft.file.path === path),
  );

/**
 * The drafts that pass on the original, more than once, and fail on a mutant; each with the mutants that it was seen
 * to fail on. Every draft gets its first kill before any gets its second.
 */
export async function verifyDrafts(drafts: readonly DraftTest[], bench: Bench): Promise<VerifiedTest[]> {
  const trials = drafts.flatMap((draft) => trialOf(draft) ?? []);
  const { session } = bench.home;
  const canServe = ({ draft }: Trial): boolean =>
    session !== undefined && (draft.file.text !== '' || session.servesNewFiles === true);
  const unplaced = session
    ? await verifyInWorkers(trials.filter(canServe), session, bench)
    : new Set<string>();
  for (const trial of trials.filter(canServe)) trial.claims = trial.claims.filter((id) => unplaced.has(id));
  await verifyInCopy(trials, bench);
  return trials.filter(({ kills }) => kills.length > 0).map(toVerified);
}

/** Returns the mutants that have no switch. */
async function verifyInWorkers(
  trials: readonly Trial[],
  session: TestSession,
  bench: Bench,
): Promise<Set<string>> {
  const { home, deadline } = bench;
  const { sources, switches, unplaced } = instrument(new Set(trials.flatMap(({ claims }) => claims)), bench);
  // Without its title, a draft's failure can't be told from another's.
  let groups = byFile(trials).flatMap((group) =>
    group.some(({ draft }) => !draft.title) ? group.map((each) => [each]) : [group],
  );
  while (groups.length > 0 && Date.now() < deadline) {
    const pathOf = ([first]: readonly Trial[]): string => first?.draft.file.path ?? '';
    const round = groups.filter((group) => groups.find((other) => pathOf(other) === pathOf(group)) === group);
    groups = groups.filter((group) => !round.includes(group));
    await session.overlay(
      new Map([...sources, ...round.map((group) => [pathOf(group), textWithAll(group)] as const)]),
    );
    const files = round.map((group) => new FileTrials(pathOf(group), group, switches, deadline));
    const hands = Array.from(
      { length: Math.min(home.workers, session.maxParallel) },
      () => new Hand(session, deadline),
    );
    const passed: FileTrials[] = [];
    try {
      await shareOut(files, hands, async (file, hand) => {
        if (Date.now() >= deadline) return;
        if (await file.tryTogether(hand)) passed.push(file);
        else if (file.trials.length === 1) return file.trials.forEach(reject);
        // One bad draft must not sink the others.
        else return void groups.push(...halves(file.trials));
        for (const trial of file.trials) await file.tryClaims(trial, 1, hand, deadline);
      });
      const until = groups.length > 0 ? (Date.now() + deadline) / 2 : deadline;
      await shareOut(
        files.filter((file) => passed.includes(file)),
        hands,
        async (file, hand) => {
          for (const trial of file.trials) await file.tryClaims(trial, Infinity, hand, until);
        },
      );
    } finally {
      await Promise.all(hands.map((hand) => hand.close()));
    }
  }
  return unplaced;
}

function instrument(
  ids: ReadonlySet<string>,
  { home, files, mutants }: Bench,
): { sources: Map<string, string>; switches: Map<string, number>; unplaced: Set<string> } {
  const claimed = mutants.filter(({ id }) => ids.has(id)).map((mutant, number) => ({ mutant, number }));
  const sources = new Map<string, string>();
  const unplaced = new Set<string>();
  for (const file of files) {
    const own = claimed.filter(({ mutant }) => mutant.file === file.path);
    if (own.length === 0) continue;
    const instrumented = switchesOf(home.language).instrument(file, own);
    sources.set(file.path, instrumented.text);
    for (const number of instrumented.unplaced) unplaced.add(claimed[number]?.mutant.id ?? '');
  }
  const placed = claimed.filter(({ mutant }) => !unplaced.has(mutant.id));
  return { sources, switches: new Map(placed.map(({ mutant, number }) => [mutant.id, number])), unplaced };
}

/** The slow way, for what no worker can run: the patch and each mutant as plain edits, under the test command. */
async function verifyInCopy(
  trials: readonly Trial[],
  { home, files, mutants, deadline }: Bench,
): Promise<void> {
  const run = ({ draft }: Trial, ...sources: SourceFile[]): Promise<string> | string =>
    Date.now() < deadline
      ? home.copy.test(
          draft.file.path,
          [{ ...draft.file, text: draft.patchedText }, ...sources],
          deadline + GRACE_MS - Date.now(),
        )
      : 'late';
  const tryNextClaim = async (trial: Trial): Promise<string[]> => {
    const id = trial.claims.shift();
    const mutant = mutants.find((each) => each.id === id);
    const source = files.find(({ path }) => path === mutant?.file);
    return mutant && source && (await run(trial, withEdit(source, mutant))) === 'failed' ? [mutant.id] : [];
  };
  for (const trial of trials.filter(({ claims, kills }) => claims.length > 0 && kills.length === 0)) {
    const kills: string[] = [];
    if ((await run(trial)) === 'passed')
      while (kills.length === 0 && trial.claims.length > 0) kills.push(...(await tryNextClaim(trial)));
    if (kills.length > 0 && (await run(trial)) === 'passed') trial.kills = kills;
    else reject(trial);
  }
  for (const trial of trials)
    while (trial.claims.length > 0) trial.kills.push(...(await tryNextClaim(trial)));
}
