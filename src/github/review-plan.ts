import { isUndetected } from '../model/mutant.js';
import { allMutants, type Report, type ReportMutant } from '../model/report.js';
import { viewFindings, type FindingView } from '../report/finding-view.js';
import type { Anchors } from './anchors.js';
import { openComment, settledComment } from './inline-comment.js';
import { saysTheSame } from './marker.js';

/** GitHub takes a review with many more comments for abuse. */
const MOST_COMMENTS = 30;

/** An inline comment of ours that has not been marked as settled. */
export interface Thread {
  id: number;
  url: string;
  path: string;
  body: string;
  /** The first is the one shown. */
  mutants: string[];
}

export interface NewComment {
  finding: string;
  path: string;
  line: number;
  body: string;
}

export interface ReviewPlan {
  create: NewComment[];
  /** Findings that read differently now, and findings that are settled. */
  edit: { id: number; body: string }[];
  /** By finding id. */
  existing: Map<string, Thread>;
}

export interface ReviewPolicy {
  checkName: string;
  maxComments: number;
}

/** Decides what to say inline, given what has been said. Carrying out a plan leaves an empty one. */
export function planReview(
  report: Report,
  threads: Thread[],
  anchors: Anchors,
  policy: ReviewPolicy,
): ReviewPlan {
  const views = viewFindings(report);
  const existing = matchThreads(views, threads);
  const mutants = new Map(allMutants(report).map((mutant) => [mutant.id, mutant]));
  const settled = threads.filter((thread) => isSettled(thread, mutants, report));

  const reworded = views.flatMap((view) => {
    const thread = existing.get(view.finding.id);
    if (!thread) return [];
    const body = openComment(view, policy.checkName);
    return saysTheSame(thread.body, body) ? [] : { id: thread.id, body };
  });
  const closed = settled.map(({ id, body, mutants: [shown = ''] }) => ({
    id,
    body: settledComment(body, mutants.get(shown), report),
  }));

  const room = Math.min(policy.maxComments, MOST_COMMENTS) - (threads.length - settled.length);
  const create = views
    .filter(({ finding }) => !existing.has(finding.id) && anchors.get(finding.file)?.has(finding.headLine))
    .slice(0, Math.max(0, room))
    .map((view) => {
      const { id, file, headLine } = view.finding;
      return { finding: id, path: file, line: headLine, body: openComment(view, policy.checkName) };
    });
  return { create, edit: [...reworded, ...closed], existing };
}

/** Findings split and merge between pushes. A thread goes to the one with its shown mutant, else to one with any. */
function matchThreads(views: FindingView[], threads: Thread[]): Map<string, Thread> {
  const findingOf = new Map(views.flatMap(({ finding }) => finding.mutants.map((id) => [id, finding.id])));
  const matches = new Map<string, Thread>();
  const free = new Set(threads);
  for (const considered of [1, Infinity]) {
    for (const thread of free) {
      const findings = thread.mutants.slice(0, considered).flatMap((id) => findingOf.get(id) ?? []);
      const finding = findings.find((id) => !matches.has(id));
      if (finding === undefined) continue;
      matches.set(finding, thread);
      free.delete(thread);
    }
  }
  return matches;
}

/** What was not tested is not fixed. */
function isSettled(thread: Thread, mutants: Map<string, ReportMutant>, { mutagate }: Report): boolean {
  if (mutagate.outcome === 'incomplete') return false;
  return thread.mutants.every((id) => {
    const status = mutants.get(id)?.status;
    if (status === undefined) return !mutagate.skippedFiles.some(({ file }) => file === thread.path);
    return !isUndetected(status) && status !== 'Pending' && status !== 'RuntimeError';
  });
}
