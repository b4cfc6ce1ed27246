import { createHash } from 'node:crypto';
import type { Change } from '../../model/change.js';
import type { Language } from '../../model/language.js';
import type { Mutant } from '../../model/mutant.js';
import type { ShardDetails } from '../../model/report.js';
import type { Settings, Shard } from '../../model/settings.js';
import { contains } from '../../model/source.js';
import { listFiles } from '../../system/git-files.js';
import { groupBy } from '../../system/group-by.js';
import { fromRoot } from '../../system/paths.js';
import { balance, likeWithLike } from './balance.js';
import { piecesOf, workIn } from './pieces.js';

interface Whole {
  change: Change;
  settings: Settings;
  languages: readonly Language[];
}

/** One shard's mutants. Every machine comes to the same cut, since it rests on no timing and no cache. */
export async function takeShard(
  mutants: readonly Mutant[],
  { index, count }: Shard,
  whole: Whole,
): Promise<{ mutants: Mutant[]; shard: ShardDetails }> {
  const byFile = groupBy(mutants, ({ file }) => file);
  const related = await relatedTests([...byFile.keys()], whole);
  const files = [...byFile].map(([path, own]) => ({ own, tests: new Set(related.get(path)) }));
  const fairShare = workIn(mutants) / count;
  const loads = likeWithLike(files).flatMap(({ own, tests }) =>
    piecesOf(own, fairShare).map((piece) => ({ piece, mutants: workIn(piece), tests })),
  );
  const runs = balance(loads, count);
  const shardOf = new Map(
    loads.flatMap(({ piece }, at) => piece.map((mutant) => [mutant, (runs[at] ?? 0) + 1])),
  );

  const own = mutants.filter((mutant) => shardOf.get(mutant) === index);
  const absorbs = own.flatMap(({ id, file, bypasses = [] }): [string, string[]][] => {
    const elsewhere = (bypasses.length > 0 ? (byFile.get(file) ?? []) : []).filter(
      (other) => shardOf.get(other) !== index && bypasses.some((span) => contains(span, other.span)),
    );
    return elsewhere.length > 0 ? [[id, elsewhere.map((other) => other.id)]] : [];
  });
  const plan = digestOf(shardOf, whole);
  return {
    mutants: own,
    shard: { index, count, plan, ...(absorbs.length > 0 && { absorbs: Object.fromEntries(absorbs) }) },
  };
}

/** None where each mutant costs a run of all tests: then only their number counts. */
async function relatedTests(
  paths: string[],
  { change, settings, languages }: Whole,
): Promise<Map<string, string[]>> {
  const { runner = settings.testCommand === undefined ? undefined : 'command' } = settings;
  if (runner === 'command' || paths.length === 0) return new Map();
  const tracked = await listFiles(change.root, '--cached');
  return new Map(
    languages.flatMap((language) => {
      const isOwn = (path: string): boolean => language.dialectOf(path) !== undefined;
      const sources = paths.filter(isOwn);
      const tests = sources.length > 0 ? tracked.filter((path) => isOwn(path) && language.isTest(path)) : [];
      const guesses = language.guessRelatedTests?.(change.root, sources, tests);
      return sources.map((path, at) => [path, guesses?.[at] ?? []] as const);
    }),
  );
}

/** It names the folder and the paths too, or a monorepo's runs with nothing to mutate would look like repeats. */
function digestOf(shardOf: ReadonlyMap<Mutant, number>, { change, settings }: Whole): string {
  const { workingDirectory, paths, include } = settings;
  const hash = createHash('sha256').update(
    JSON.stringify([fromRoot(change.root, workingDirectory), paths, include]),
  );
  for (const [{ id }, index] of shardOf) hash.update(`${id}:${index},`);
  return hash.digest('hex').slice(0, 16);
}
