import { stripVTControlCharacters } from 'node:util';
import { ExitCode, type Problem } from '../../model/errors.js';
import type { Report } from '../../model/report.js';
import { exitCodeOf, exitCodeOfPart } from '../../model/score.js';
import { code, count } from '../../model/words.js';
import { viewFindings } from '../finding-view.js';
import { findingLines } from './finding.js';
import { scoreTable } from './score-table.js';
import { blocks, printableLines, Style, toText, type TerminalOptions } from './style.js';

const MOST_FINDINGS = 25;
const MOST_WEAKENINGS = 5;
const MOST_OUTPUT_LINES = 80;
const LONGEST_OUTPUT_LINE = 500;

/** A run's result. The verdict comes last, where the eye rests. `problem` is left to `renderTerminalProblem`. */
export function renderTerminal(report: Report, options: TerminalOptions): string {
  const style = new Style(options);
  const views = viewFindings(report);
  const hidden = views.length - MOST_FINDINGS;
  return toText(
    blocks(
      ...views.slice(0, MOST_FINDINGS).map((view) => findingLines(view, style)),
      hidden > 0 ? style.prose(`…and ${count(hidden, 'more finding')}, in the reports.`) : [],
      scoreTable(report, style),
      noteLines(report, style),
      verdictLines(report, style),
    ),
  );
}

export function noteLines({ mutagate }: Report, style: Style): string[] {
  const { skippedFiles, notices, weakenings = [] } = mutagate;
  const skipped = skippedFiles.map(
    ({ file, reason }) => `${code(style.path(file))} was not mutated: ${reason}`,
  );
  const weakened = weakenings
    .slice(0, MOST_WEAKENINGS)
    .map(
      ({ file, line, description }) => `${code(`${style.path(file)}:${line}`)}: the change ${description}.`,
    );
  const hidden = weakenings.length - MOST_WEAKENINGS;
  if (hidden > 0) weakened.push(`…and ${hidden} more that may weaken the check, in the reports.`);
  return [...skipped, ...notices, ...weakened].flatMap((note) => style.item(style.paint.yellow('!'), note));
}

function verdictLines(report: Report, style: Style): string[] {
  const { mutagate } = report;
  const { bold, green, red } = style.paint;
  if (mutagate.shard && exitCodeOfPart(report) === ExitCode.Pass) {
    const { index, count: all } = mutagate.shard;
    return style.item(
      bold(green(`✔ Shard ${index} of ${all} is done.`)),
      'The gate is judged when the shards are merged.',
    );
  }
  const passed = exitCodeOf(mutagate) === ExitCode.Pass;
  const label = passed
    ? green('✔ Passed.')
    : red(mutagate.outcome === 'incomplete' ? '✘ Incomplete.' : '✘ Failed.');
  const why = !passed && mutagate.outcome === 'nothing-to-mutate' ? ' `fail-when-empty` is on.' : '';
  return style.item(bold(label), mutagate.reason + why);
}

/** The evidence first, then the cause and the remedy. Neither is wrapped, so that both can be searched for. */
export function renderTerminalProblem(
  { cause, remedy, output = '' }: Problem,
  { colour }: TerminalOptions,
): string {
  const style = new Style({ colour });
  const { bold, dim, red } = style.paint;
  const evidence = output.trim() === '' ? [] : shortened(printableLines(stripVTControlCharacters(output)));
  return toText(
    blocks(
      evidence.map((line) => `${dim('│')} ${line}`.trimEnd()),
      [...style.item(bold(red('Error:')), cause), ...style.item(bold('To fix:'), remedy)],
    ),
  );
}

function shortened(all: string[]): string[] {
  const half = MOST_OUTPUT_LINES / 2;
  const left = `… ${count(all.length - MOST_OUTPUT_LINES, 'more line')}`;
  const lines = all.length > MOST_OUTPUT_LINES ? [...all.slice(0, half), left, ...all.slice(-half)] : all;
  return lines.map((line) =>
    line.length > LONGEST_OUTPUT_LINE ? `${line.slice(0, LONGEST_OUTPUT_LINE)}…` : line,
  );
}
