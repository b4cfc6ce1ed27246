import { ExitCode, type Problem } from '../../model/errors.js';
import { allMutants, type Report } from '../../model/report.js';
import { exitCodeOf, exitCodeOfPart, formatScore, killedIn, survivedIn, tally } from '../../model/score.js';
import { count } from '../../model/words.js';
import { viewFindings, type FindingView } from '../finding-view.js';
import { renderFinding } from './finding.js';
import { patchSection } from './patch.js';
import {
  fileTable,
  noticeSection,
  place,
  problemSection,
  setAsideSection,
  weakeningSection,
  type SourceUrl,
} from './sections.js';
import { byteLength, fit, folded, link, literal, paragraphs, prose } from './text.js';

const DEFAULT_NAME = 'Mutagate';
const LARGEST_SUMMARY = 1_000_000;
const ROOM_FOR_FRAMES = 200;
const PATCH_SHARE = 0.4;

export interface SummaryOptions {
  /** The check's name. */
  name?: string;
  /** The most that it may take, in UTF-8. At least 50,000. A summary with a limit of its own leaves out the patch. */
  maxBytes?: number;
  sourceUrl?: SourceUrl;
  /** By finding id, the findings that have an inline comment, with its address if known. They get one line. */
  commented?: ReadonlyMap<string, string | undefined>;
  /** Keeps the findings that have no inline comment behind a click. */
  foldFindings?: boolean;
}

/** The whole run as Markdown. The report's texts can't add markup, links or mentions. */
export function renderSummary(report: Report, options: SummaryOptions = {}): string {
  const { name = DEFAULT_NAME, maxBytes = LARGEST_SUMMARY, commented = new Map<string, string>() } = options;
  const { problem, reason, outcome, failWhenEmpty, shard } = report.mutagate;
  const emptyFails = outcome === 'nothing-to-mutate' && failWhenEmpty;
  const share = maxBytes / 10;
  const views = viewFindings(report);
  const inline = views.filter(({ finding }) => commented.has(finding.id));

  const exitCode = shard ? exitCodeOfPart(report) : exitCodeOf(report.mutagate);
  const verdict =
    shard && exitCode === ExitCode.Pass
      ? ['The gate is judged when the shards are merged.']
      : [problem?.cause !== reason && prose(reason), emptyFails && '`fail-when-empty` is on.'];
  const top = paragraphs(
    heading(
      exitCode === ExitCode.Pass,
      name,
      `${shard ? `shard ${shard.index} of ${shard.count}, ` : ''}${summaryTitle(report)}`,
    ),
    [...verdict, totals(report)].filter(Boolean).join(' '),
    problem && problemSection(problem),
    weakeningSection(report, share, options.sourceUrl),
    fileTable(report, share),
    commentList(inline, commented, share),
    options.maxBytes === undefined && patchSection(report, maxBytes * PATCH_SHARE),
  );
  const bottom = paragraphs(noticeSection(report, share), setAsideSection(report, share, options.sourceUrl));
  const room = maxBytes - byteLength(top + bottom) - ROOM_FOR_FRAMES;
  const rest = views.filter(({ finding }) => !commented.has(finding.id));
  const findings = findingList(rest, report.mutagate.head, room, options.sourceUrl);
  const title = count(rest.length, inline.length > 0 ? 'more finding' : 'finding');
  const fold = options.foldFindings === true && findings !== '';
  return `${paragraphs(top, fold ? folded(title, findings) : findings, bottom)}\n`;
}

/** In place of a summary, when the run made no report. */
export const renderProblem = (problem: Problem, name: string): string =>
  `${paragraphs(heading(false, name, 'could not run'), problemSection(problem))}\n`;

/** A few words of plain text, such as "score 75%, 2 gaps in the tests". */
export function summaryTitle({ mutagate: { outcome, score, findings } }: Report): string {
  if (outcome === 'nothing-to-mutate') return 'nothing to mutate';
  if (outcome === 'incomplete') return 'could not judge this change';
  const gaps = findings.length === 0 ? 'no gaps found' : `${count(findings.length, 'gap')} in the tests`;
  return score === null ? gaps : `score ${formatScore(score)}, ${gaps}`;
}

const heading = (passed: boolean, name: string, title: string): string =>
  `### ${passed ? '✅' : '❌'} ${prose(name, 100)}: ${title}`;

function totals(report: Report): string {
  const counts = tally(allMutants(report));
  const judged = killedIn(counts) + survivedIn(counts);
  const untested = counts.Pending + counts.RuntimeError;
  return [
    judged > 0 &&
      `The tests caught ${killedIn(counts)} of ${count(judged, 'mutant')} (small, deliberate bugs).`,
    judged > 0 && untested > 0 && `${untested} more ${untested === 1 ? 'was' : 'were'} not tested.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function commentList(
  views: FindingView[],
  urls: ReadonlyMap<string, string | undefined>,
  bytes: number,
): string {
  const entries = views.map(
    ({ finding, headline }) => `- ${link(literal(finding.file), urls.get(finding.id))}: ${prose(headline)}`,
  );
  return fit(entries, bytes, '\n', (n) => `…and ${count(n, 'more comment')} in the review.`);
}

function findingList(views: FindingView[], head: string, bytes: number, sourceUrl?: SourceUrl): string {
  const entries = views.map((view) => {
    const { file, headLine } = view.finding;
    return paragraphs(
      `#### ${place(file, headLine, sourceUrl?.(head, file, headLine))}`,
      renderFinding(view),
    );
  });
  return fit(entries, bytes, '\n\n', (n) => `…and ${count(n, 'more finding')}, in \`report.json\`.`);
}
