import { killedByInputs } from '../model/finding.js';
import { isUndetected } from '../model/mutant.js';
import type { Report, ReportMutant } from '../model/report.js';

/** An inline comment of ours on a finding, that has not been marked as settled. */
export interface Thread {
  id: number;
  url: string;
  path: string;
  body: string;
  /** The first is the one shown. */
  mutants: string[];
}

/** The same for a suggestion. Its mutants are those that its tests kill. */
export interface SuggestionThread extends Thread {
  /** Its last line. There is none once it is outdated, when GitHub no longer applies it. */
  line?: number;
  /** Digests, as in its marker. */
  tests: string[];
  replaces: string;
}

export interface Threads {
  findings: Thread[];
  suggestions: SuggestionThread[];
  /** Those that a person has resolved. They are never edited, and what they said is not said again. */
  dismissed: (Thread & { kind: 'finding' | 'suggestion' })[];
}

export interface NewComment {
  path: string;
  /** Only for a range, of which `line` is the end. */
  startLine?: number;
  line: number;
  body: string;
}

export interface CommentEdit {
  id: number;
  body: string;
}

export type MutantsById = ReadonlyMap<string, ReportMutant>;

/** Whether the run has a word on each of the thread's mutants, if only that it is gone. */
export function wasTested(thread: Thread, mutants: MutantsById, { mutagate }: Report): boolean {
  if (mutagate.outcome === 'incomplete') return false;
  return thread.mutants.every((id) => {
    const status = mutants.get(id)?.status;
    if (status === undefined) return !mutagate.skippedFiles.some(({ file }) => file === thread.path);
    return status !== 'Pending' && status !== 'RuntimeError';
  });
}

/** What was not tested is not fixed, and nor is what only fuzzing kills. */
export const isSettled = (thread: Thread, mutants: MutantsById, report: Report): boolean =>
  wasTested(thread, mutants, report) &&
  !thread.mutants.flatMap((id) => mutants.get(id) ?? []).some(({ status }) => isUndetected(status)) &&
  !report.mutagate.findings.flatMap(killedByInputs).some((id) => thread.mutants.includes(id));
