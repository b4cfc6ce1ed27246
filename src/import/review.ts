import { posix } from 'node:path';
import type { Change } from '../model/change.js';
import { UserError } from '../model/errors.js';
import { code, count } from '../model/words.js';
import { groupBy } from '../system/group-by.js';
import { staleResult, type Match } from './match-files.js';
import { lineUnseenBy } from './predates.js';
import { UNKNOWN_STATUS, type Result } from './result.js';

const MOST_NAMED = 3;
const TEST_PATH =
  /(?:^|[/._-])(?:tests?|specs?|testdata|conftest|benches|examples|config)[/._-]|(?:Tests?|Spec|IT)[./]/;

const toolPath = ({ file }: Match): string => file.paths[0].replaceAll('\\', '/');

function list(paths: readonly string[]): string {
  const named = paths.slice(0, MOST_NAMED).map((path) => code(path.slice(-200)));
  return paths.length > MOST_NAMED
    ? `${named.join(', ')} and ${paths.length - MOST_NAMED} more`
    : named.join(', ');
}

/** Throws if the results are about another version of a changed file. Returns what they leave out, as notices. */
export function reviewAgainst(
  change: Change,
  results: readonly Result[],
  matches: readonly Match[],
  all: boolean,
): string[] {
  const changed = new Set(change.files.map(({ path }) => path));
  const stale = matches.filter(({ misfit }) => misfit);
  const fatal = stale.find(({ source }) => source && changed.has(source.path));
  if (fatal) throw staleResult(fatal);
  const byPath = groupBy(matches, ({ source }) => source?.path ?? '');
  for (const file of change.files) {
    const own = byPath.get(file.path) ?? [];
    const line = lineUnseenBy(own, file, change);
    if (line === undefined || !own[0]) continue;
    const { name, tool } = own[0].result;
    throw new UserError({
      cause: `${name} looks stale: it fits ${code(file.path)} as it was before the change, and has no mutant for the comparison on line ${line}.`,
      remedy: `Run ${tool} again on the checked-out source. If it is set to skip that code, add the file to \`exclude\`.`,
    });
  }

  const mentioned = new Set(matches.flatMap(({ source }) => source?.path ?? []));
  const tops = new Set([...mentioned].map((path) => /^[^/]*\//.exec(path)?.[0]));
  const unmentioned = [...changed].filter((path) => !mentioned.has(path) && !TEST_PATH.test(path));
  const lost = matches.filter(({ source, file }) => !source && file.size > 0);
  for (const match of lost) {
    const namesake = unmentioned.find((path) => posix.basename(path) === posix.basename(toolPath(match)));
    if (namesake === undefined) continue;
    throw new UserError({
      cause: `${match.result.name} is stale: it is about ${list([toolPath(match)])}, and the changed ${code(namesake)} is not that file as ${match.result.tool} saw it.`,
      remedy: `Run ${match.result.tool} again on the checked-out source.`,
    });
  }

  const missed = all ? [] : unmentioned.filter((path) => tops.has(/^[^/]*\//.exec(path)?.[0]));
  const lostMutants = lost.reduce((sum, { file }) => sum + file.size, 0);
  const unknown = matches.flatMap(({ mutants }) =>
    mutants.filter(({ verdict }) => verdict.reason?.endsWith(UNKNOWN_STATUS)),
  );
  return [
    ...new Set(results.flatMap(({ notices = [] }) => notices)),
    lost.length > 0 &&
      `Left out: ${count(lostMutants, 'mutant')} in files that the repository does not have: ${list(lost.map(toolPath))}.`,
    stale.length > 0 &&
      `The result is stale for files outside this change: ${list(stale.map(({ source }) => source?.path ?? ''))}.`,
    missed.length > 0 &&
      `The result has no mutants for the changed ${list(missed)}. If there should be some, run the tool again.`,
    unknown.length > 0 &&
      `Not counted as killed: ${count(unknown.length, 'mutant')} with a status that Mutagate does not know.`,
  ].filter((notice) => notice !== false);
}
