import type { ExitCode, Problem } from '../model/errors.js';
import type { Report } from '../model/report.js';
import { exitCodeOf } from '../model/score.js';
import {
  renderProblem,
  renderSummary,
  summaryTitle,
  type SummaryOptions,
} from '../report/markdown/summary.js';

/** How a run ended: with a report, or with the problem that kept it from making one. */
export type Result =
  { report: Report; reportPath: string } | { report?: undefined; problem: Problem; exitCode: ExitCode };

/** Where the repository's pages are, and what this run is called there. */
export interface Presentation {
  checkName: string;
  /** Such as `https://github.com/owner/name`. */
  repositoryUrl: string;
}

/** GitHub's limit for a comment or a check's summary is 65,535; this leaves room for a marker. */
export const LARGEST_BODY = 58_000;

export const exitCodeFor = (result: Result): ExitCode =>
  result.report ? exitCodeOf(result.report.mutagate) : result.exitCode;

export function titleOf({ report }: Result): string {
  const title = report ? summaryTitle(report) : 'could not run';
  return title.charAt(0).toUpperCase() + title.slice(1);
}

export function renderResult(
  result: Result,
  { checkName, repositoryUrl }: Presentation,
  options: SummaryOptions,
): string {
  if (!result.report) return renderProblem(result.problem, checkName);
  const sourceUrl = (commit: string, file: string, line: number): string =>
    `${repositoryUrl}/blob/${[commit, ...file.split('/')].map(encodeSegment).join('/')}#L${line}`;
  return renderSummary(result.report, { name: checkName, sourceUrl, ...options });
}

/** By way of UTF-8, since `encodeURIComponent` throws on half a surrogate pair. */
const encodeSegment = (segment: string): string => encodeURIComponent(Buffer.from(segment).toString());
