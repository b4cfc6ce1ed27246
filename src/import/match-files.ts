import { dirname, posix } from 'node:path';
import { UserError } from '../model/errors.js';
import type { SourceFile } from '../model/source.js';
import { code, count, snippet } from '../model/words.js';
import { fromRoot, isInside } from '../system/paths.js';
import type { Lookalike, RepositoryFiles } from './repository-files.js';
import type { Placed, Result, ResultFile } from './result.js';
import { Misfit } from './source/misfit.js';
import { sharedEnds } from './source/edits.js';
import { Source } from './source/source.js';

export interface Checkout {
  root: string;
  workingDirectory: string;
  files: RepositoryFiles;
  read(path: string): SourceFile | undefined;
}

/** What became of one file of a result. */
export interface Match {
  result: Result;
  file: ResultFile;
  /** Absent if the repository has no such file. */
  source?: Source;
  /** Empty unless the source is what the tool saw. */
  mutants: Placed[];
  /** Where the source differs from that. */
  misfit?: string;
}

/** Finds each file of the results in the repository, and puts its mutants in its text. */
export function matchFiles(results: readonly Result[], checkout: Checkout): Match[] {
  const matches = results.flatMap((result) => result.files.map((file) => matchFile(result, file, checkout)));
  for (const result of results) {
    // mutmut writes one result for each file, so the others of its run speak for it.
    const isOwn = ({ result: other }: Match): boolean =>
      other === result || (result.project !== undefined && other.project === result.project);
    refuseStranger(result, matches.filter(isOwn), checkout);
  }
  return matches;
}

function matchFile(result: Result, file: ResultFile, checkout: Checkout): Match {
  const { root, workingDirectory, files } = checkout;
  const home = result.project ?? dirname(result.path);
  const depthIn = (folder: string, path: string): number =>
    isInside(root, folder)
      ? sharedEnds(fromRoot(root, folder).split('/'), posix.dirname(path).split('/'))[0]
      : 0;
  // In a monorepo, the package in which the result lies is the one that it is about.
  const nearness = ({ path, shared }: Lookalike): number[] => [
    shared,
    Math.min(depthIn(home, path), path.split('/').length - shared),
    depthIn(workingDirectory, path),
    Number(files.isTracked(path)),
  ];
  const attempt = ({ path }: Lookalike): Match[] => {
    const text = checkout.read(path)?.text;
    return text === undefined ? [] : [tryOn(new Source(path, text), result, file)];
  };

  const lookalikes = file.paths.flatMap((path) => files.like(path, file.root));
  const sure = bestOf(
    lookalikes.filter(({ isSure }) => isSure),
    nearness,
  ).flatMap(attempt);
  const tried =
    sure.length > 0
      ? sure
      : bestOf(lookalikes, nearness)
          .flatMap(attempt)
          .filter(({ misfit }) => !misfit);
  const fitting = tried.filter(({ misfit }) => !misfit);
  const finalists = fitting.length > 0 ? fitting : tried;
  const isExact = ({ source }: Match): boolean =>
    [home, workingDirectory].some((folder) =>
      file.paths.some((path) => posix.join(fromRoot(root, folder), path) === source?.path),
    );
  const [chosen, rival] = finalists.some(isExact) ? finalists.filter(isExact) : finalists;
  if (chosen && rival) {
    throw new UserError({
      cause: `${result.name} names ${snippet(file.paths[0])}, which could be ${code(chosen.source?.path ?? '')} or ${code(rival.source?.path ?? '')}.`,
      remedy: "Leave the result in its project's folder, or run Mutagate in that folder.",
    });
  }
  return chosen ?? { result, file, mutants: [] };
}

export function tryOn(source: Source, result: Result, file: ResultFile): Match {
  try {
    return { result, file, source, mutants: file.place(source) };
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    return { result, file, source, mutants: [], misfit: error.message };
  }
}

/** All that share the highest rank. Earlier numbers outweigh later ones. */
function bestOf<Item>(items: readonly Item[], rankOf: (item: Item) => number[]): Item[] {
  const ranked = items.map((item) => ({ item, rank: rankOf(item) }));
  const compare = (a: number[], b: number[]): number =>
    a.map((value, at) => value - (b[at] ?? 0)).find(Boolean) ?? 0;
  const [top] = ranked.sort((a, b) => compare(b.rank, a.rank));
  return ranked.filter(({ rank }) => top && compare(rank, top.rank) === 0).map(({ item }) => item);
}

export const staleResult = ({ result, source, misfit }: Match): UserError =>
  new UserError({
    cause: `${result.name} is stale: ${code(source?.path ?? '')} has changed since ${result.tool} ran (${misfit}).`,
    remedy: `Run ${result.tool} again on the checked-out source. In a workflow, check out the same commit in both jobs.`,
  });

/** A result of which nothing can be used would pass any change, as one with nothing to mutate. */
function refuseStranger(
  result: Result,
  matches: readonly Match[],
  { root, workingDirectory }: Checkout,
): void {
  const [first] = matches;
  const fitting = matches.flatMap(({ source, misfit }) => (source && !misfit ? [source.path] : []));
  const folder = fromRoot(root, workingDirectory);
  if (!first || fitting.some((path) => folder === '' || path.startsWith(`${folder}/`))) return;
  const stale = matches.find(({ misfit }) => misfit);
  if (stale && fitting.length === 0) throw staleResult(stale);
  const place = fitting.length > 0 ? `under the working directory, ${code(folder)}` : 'of this repository';
  const others = matches.length > 1 ? ` and ${count(matches.length - 1, 'other file')}` : '';
  throw new UserError({
    cause: `${result.name} matches no file ${place}. It is about ${code(first.file.paths[0].slice(-200))}${others}.`,
    remedy: `Import it in a checkout of the project that ${result.tool} ran on, from the repository's root.`,
  });
}
