import type { KillingTest } from '../model/finding.js';
import { isDetected } from '../model/mutant.js';
import type { Report } from '../model/report.js';
import type { FindingView } from '../report/finding-view.js';
import type { Anchors } from './anchors.js';
import { saysTheSame, type SuggestionMarker } from './marker.js';
import { markerOf, suggestionComment, withdrawnComment } from './suggestion-comment.js';
import { suggestionsFor, type Suggestion } from './suggestions.js';
import {
  wasTested,
  type CommentEdit,
  type MutantsById,
  type NewComment,
  type SuggestionThread,
} from './thread.js';

export interface SuggestionPlan {
  create: NewComment[];
  /** Suggestions that hold other tests now, and those that are withdrawn. */
  edit: CommentEdit[];
  /** The tests that a thread already offers. */
  posted: Set<KillingTest>;
  /** Those, and the tests in `create`. */
  planned: Set<KillingTest>;
}

interface Context {
  report: Report;
  mutants: MutantsById;
  anchors: Anchors;
  checkName: string;
  /** The most suggestions open at once. */
  room: number;
  /** The mutants of the suggestions that a person has resolved. */
  declined: ReadonlySet<string>;
}

/** Decides which tests of these findings to offer for a click, given what has been offered. */
export function planSuggestions(
  views: readonly FindingView[],
  threads: readonly SuggestionThread[],
  { report, mutants, anchors, checkName, room, declined }: Context,
): SuggestionPlan {
  const plan: SuggestionPlan = { create: [], edit: [], posted: new Set(), planned: new Set() };
  const tests = views
    .flatMap(({ finding }) => finding.tests)
    .filter(({ kills }) => !kills.every((id) => declined.has(id)));
  const wanted = suggestionsFor(tests, anchors).flatMap((suggestion) => {
    const body = suggestionComment(suggestion, views, checkName);
    return body === undefined ? [] : { suggestion, body };
  });

  const free = new Set(threads);
  for (const { suggestion, body } of wanted.slice(0, Math.max(0, room))) {
    const { path, first, last } = suggestion;
    const marker = markerOf(suggestion, checkName);
    const thread = [...free].find((each) => canHold(each, suggestion, marker));
    if (thread) {
      free.delete(thread);
      if (!saysTheSame(thread.body, body)) plan.edit.push({ id: thread.id, body });
      for (const test of suggestion.tests) plan.posted.add(test);
    } else plan.create.push({ path, startLine: first < last ? first : undefined, line: last, body });
    for (const test of suggestion.tests) plan.planned.add(test);
  }

  for (const thread of [...free].filter((each) => wasTested(each, mutants, report))) {
    const isFixed = thread.mutants.every((id) => isDetected(mutants.get(id)?.status ?? 'Pending'));
    plan.edit.push({ id: thread.id, body: withdrawnComment(thread.body, isFixed) });
  }
  return plan;
}

/** A comment can't move, so it must stand on the same text. A shared test shows its place where the line has moved. */
const canHold = (thread: SuggestionThread, { path, last }: Suggestion, marker: SuggestionMarker): boolean =>
  thread.path === path &&
  thread.line !== undefined &&
  thread.replaces === marker.replaces &&
  (thread.line === last || thread.tests.some((test) => marker.tests.includes(test)));
