import type { Candidate, Verdict } from '../model/mutant.js';
import type { Span } from '../model/source.js';
import { snippet } from '../model/words.js';
import { groupBy } from '../system/group-by.js';
import type { Source } from './source/source.js';

/** What is said of a mutant, and how it relates to its neighbours. */
export interface Advice extends Pick<Candidate, 'description' | 'hint' | 'gap' | 'bypasses' | 'isDefault'> {
  /** The condition that it alters, if it makes that constant or turns it round. */
  condition?: { span: Span; becomes: 'true' | 'false' | 'opposite' };
}

/** Another tool's mutant, in the checked-out source. */
export interface Placed {
  span: Span;
  /** Absent when the tool does not say what the code became. */
  replacement?: string;
  /** The tool's name for its kind, if it has one. */
  operator?: string;
  verdict: Verdict;
  /** The tool's own name for it, if that is the same in each of its exports. */
  key?: string;
  definition?: string;
  /** Where the mutant may be, when the tool gives not even its line. */
  somewhereIn?: Span;
  /** For what can't be read off an edit. */
  advice?: Advice;
}

/** A source file that a result speaks of. */
export interface ResultFile {
  /** As the tool wrote it. A module's name stands for several paths. */
  paths: [string, ...string[]];
  /** The folder that the paths start at, on the machine where the tool ran. */
  root?: string;
  /** How many mutants it has. */
  size: number;
  /** Whether `place` would notice code that was added since, even where it makes no mutants. */
  showsAllCode?: boolean;
  /** Throws a `Misfit` if the tool cannot have run on this text. */
  place(source: Source): Placed[];
}

/** What a reader makes of one file. */
export interface Reading {
  tool: string;
  files: ResultFile[];
  notices?: string[];
  /** The folder in which the tool ran, if the file's own place tells. */
  project?: string;
}

export interface Result extends Reading {
  /** The file that it was read from: absolute. */
  path: string;
  /** That path as messages give it. */
  name: string;
}

export const UNKNOWN_STATUS = 'is unknown to Mutagate.';

/** A status that we don't know is never taken for a kill. */
export function verdictFor(status: string, known: Readonly<Record<string, Verdict>>): Verdict {
  const verdict = Object.hasOwn(known, status) ? known[status] : undefined;
  return verdict ?? { status: 'RuntimeError', reason: `Its status, ${snippet(status)}, ${UNKNOWN_STATUS}` };
}

/** For a format that lists its mutants with a path each, and in which each can be placed alone. */
export const filesOf = <Entry>(
  entries: readonly Entry[],
  pathOf: (entry: Entry) => string,
  place: (entry: Entry, source: Source) => Placed,
): ResultFile[] =>
  [...groupBy(entries, pathOf)].map(([path, own]) => ({
    paths: [path],
    size: own.length,
    place: (source) => own.map((entry) => place(entry, source)),
  }));
