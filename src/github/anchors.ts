import parseDiff from 'parse-diff';

/** By file, the lines of the head that GitHub takes a comment on. */
export type Anchors = ReadonlyMap<string, ReadonlySet<number>>;

/** A diff that is too large comes without its patch. It then has no anchors, and its findings go to the summary. */
export const anchorsIn = (files: readonly { filename: string; patch?: string }[]): Anchors =>
  new Map(files.map(({ filename, patch }) => [filename, new Set(patch ? linesInHunks(patch) : [])]));

const linesInHunks = (patch: string): number[] =>
  parseDiff(patch)
    .flatMap(({ chunks }) => chunks)
    .flatMap(({ newStart, newLines }) => Array.from({ length: newLines }, (_, at) => newStart + at));
