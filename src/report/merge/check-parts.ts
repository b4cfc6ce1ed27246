import { UserError } from '../../model/errors.js';
import type { Report, RunDetails } from '../../model/report.js';
import { code } from '../../model/words.js';
import { groupBy } from '../../system/group-by.js';

/** A report, and what a message calls it. */
export interface Part {
  name: string;
  report: Report;
}

const list = (items: readonly unknown[]): string => new Intl.ListFormat('en').format(items.map(String));

/** Throws unless the reports are of one change, and hold each of their runs' shards exactly once. Gives its commits. */
export function requireWhole(parts: readonly Part[]): Pick<RunDetails, 'base' | 'head' | 'tested'> {
  const [first] = parts;
  if (!first) throw new UserError({ cause: 'There is no report to merge.', remedy: 'Name at least one.' });
  for (const part of parts) requireSameCommits(first, part);
  const shards = parts.flatMap(({ name, report: { mutagate } }) =>
    mutagate.shard ? { name, ...mutagate.shard } : [],
  );
  const runs = [...groupBy(shards, ({ plan, count }) => `${plan}/${count}`).values()];
  for (const run of runs) {
    const [{ count, name }] = run;
    const byIndex = groupBy(run, ({ index }) => index);
    for (const [index, same] of byIndex) {
      if (same.length === 1) continue;
      throw new UserError({
        cause: `Shard ${index}/${count} is repeated: it is in ${list(same.map((each) => code(each.name)))}.`,
        remedy: "Give each job its own `shard`, and merge only one attempt's reports.",
      });
    }
    const missing = Array.from({ length: count }, (_, at) => at + 1).filter((index) => !byIndex.has(index));
    if (missing.length > 0) throw missingShards(missing, count, runs.length > 1 ? name : undefined);
  }
  return first.report.mutagate;
}

function missingShards(missing: number[], count: number, sibling?: string): UserError {
  const one = missing.length === 1;
  const which = `${one ? 'Shard' : 'Shards'} ${list(missing.map((index) => `${index}/${count}`))}`;
  const remedy = `See why ${one ? 'its job' : 'their jobs'} left no report, and merge the reports of all ${count} shards.`;
  return new UserError({
    cause: `${which} ${one ? 'is' : 'are'} missing${sibling ? ` from the run that wrote ${code(sibling)}` : ''}.`,
    remedy: sibling
      ? `${remedy} Shards fit together only if all had the same N, settings and files.`
      : remedy,
  });
}

function requireSameCommits(first: Part, other: Part): void {
  for (const key of ['head', 'tested', 'base'] as const) {
    const [a, b] = [first, other].map(({ report }) => report.mutagate[key]);
    if (a === b) continue;
    throw new UserError({
      cause: `The reports are of different commits: the ${key} commit is ${a?.slice(0, 7)} in ${code(first.name)}, and ${b?.slice(0, 7)} in ${code(other.name)}.`,
      remedy: 'Run every part on the same commit with the same `base`, and leave older reports out.',
    });
  }
}

export function requireHead(parts: readonly Part[], head: string): void {
  const other = parts.find(({ report }) => report.mutagate.head !== head);
  if (!other) return;
  throw new UserError({
    cause: `${code(other.name)} is about commit ${other.report.mutagate.head.slice(0, 7)}, but this run is for ${head.slice(0, 7)}.`,
    remedy: 'Download the reports of the run that tested this commit, and no others.',
  });
}
