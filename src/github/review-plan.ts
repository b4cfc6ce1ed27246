import { allMutants, type Report } from '../model/report.js';
import { viewFindings, type FindingView } from '../report/finding-view.js';
import type { Anchors } from './anchors.js';
import { openComment, settledComment } from './inline-comment.js';
import { saysTheSame } from './marker.js';
import { planSuggestions } from './suggestion-plan.js';
import { isSettled, type CommentEdit, type NewComment, type Thread, type Threads } from './thread.js';

/** GitHub takes a review with many more comments for abuse. */
const MOST_COMMENTS = 30;

export interface ReviewPlan {
  /** One for each new finding. */
  create: NewComment[];
  suggest: NewComment[];
  /** Findings that are settled, and suggestions that have changed or are withdrawn. */
  edit: CommentEdit[];
  /** Findings that read differently now. They point to no suggestion that is still to be posted. */
  reword: CommentEdit[];
  /** By finding id, the resolved ones too. */
  existing: Map<string, Thread>;
}

export interface ReviewPolicy {
  checkName: string;
  maxComments: number;
}

/** Decides what to say inline, given what has been said. */
export function planReview(
  report: Report,
  threads: Threads,
  anchors: Anchors,
  { checkName, maxComments }: ReviewPolicy,
): ReviewPlan {
  const all = viewFindings(report);
  const existing = matchThreads(all, threads.findings);
  const dismissed = new Map<string, Thread>();
  for (const { finding } of all.filter((view) => !existing.has(view.finding.id))) {
    const thread = threads.dismissed.find(
      ({ kind, mutants: ids }) => kind === 'finding' && ids.some((id) => finding.mutants.includes(id)),
    );
    if (thread) dismissed.set(finding.id, thread);
  }
  const views = all.filter(({ finding }) => !dismissed.has(finding.id));
  const mutants = new Map(allMutants(report).map((mutant) => [mutant.id, mutant]));
  const settled = threads.findings.filter((thread) => isSettled(thread, mutants, report));
  const open = threads.findings.length - settled.length;
  const fresh = views
    .filter(({ finding }) => !existing.has(finding.id))
    .filter(({ finding }) => anchors.get(finding.file)?.lines.has(finding.headLine))
    .slice(0, Math.max(0, Math.min(maxComments, MOST_COMMENTS) - open));

  const commented = views.filter((view) => existing.has(view.finding.id) || fresh.includes(view));
  const room = MOST_COMMENTS - open - fresh.length;
  const declined = new Set(
    threads.dismissed.flatMap((thread) => (thread.kind === 'suggestion' ? thread.mutants : [])),
  );
  const context = { report, mutants, anchors, checkName, room, declined };
  const suggestions = planSuggestions(commented, threads.suggestions, context);

  const create = fresh.map((view) => ({
    path: view.finding.file,
    line: view.finding.headLine,
    body: openComment(view, checkName, suggestions.planned),
  }));
  const reword = views.flatMap((view) => {
    const thread = existing.get(view.finding.id);
    if (!thread) return [];
    const body = openComment(view, checkName, suggestions.posted);
    return saysTheSame(thread.body, body) ? [] : { id: thread.id, body };
  });
  const closed = settled.map(({ id, body, mutants: [shown = ''] }) => ({
    id,
    body: settledComment(body, mutants.get(shown), report),
  }));
  return {
    create,
    suggest: suggestions.create,
    edit: [...closed, ...suggestions.edit],
    reword,
    existing: new Map([...existing, ...dismissed]),
  };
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
