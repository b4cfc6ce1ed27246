import parseDiff from 'parse-diff';

/** Lines of context around a change. A hunk that ends with fewer ends with its file. */
export const CONTEXT_LINES = 3;

export interface ShownLine {
  /** Without its ending. */
  text: string;
  /** Whether the diff has a deleted line right above it. */
  followsDeletion: boolean;
}

/** What the pull request's diff shows of a file in the head. GitHub takes a comment on these lines only. */
export interface ShownFile {
  /** By line number. */
  lines: ReadonlyMap<number, ShownLine>;
  /** The file's number of lines, if the diff shows where it ends. */
  length?: number;
  usesCrlf: boolean;
}

/** By path. */
export type Anchors = ReadonlyMap<string, ShownFile>;

/** A diff that is too large comes without its patch. It then has no anchors, and its findings go to the summary. */
export const anchorsIn = (files: readonly { filename: string; patch?: string }[]): Anchors =>
  new Map(files.map(({ filename, patch = '' }) => [filename, shownBy(patch)]));

export const withoutEnding = (line: string): string => line.replace(/\r?\n?$/, '');

function shownBy(patch: string): ShownFile {
  const changes = parseDiff(patch)
    .flatMap(({ chunks }) => chunks)
    .flatMap((chunk) => chunk.changes)
    .filter(({ content }) => !content.startsWith('\\'));
  const lines = new Map<number, ShownLine>();
  let last = 0;
  let usesCrlf = false;
  for (const [at, change] of changes.entries()) {
    if (change.type === 'del') continue;
    last = change.type === 'add' ? change.ln : change.ln2;
    usesCrlf ||= change.content.endsWith('\r');
    const followsDeletion = changes[at - 1]?.type === 'del';
    lines.set(last, { text: withoutEnding(change.content.slice(1)), followsDeletion });
  }
  const showsEnd = changes.slice(-CONTEXT_LINES).some(({ type }) => type !== 'normal');
  return { lines, length: showsEnd ? last : undefined, usesCrlf };
}
