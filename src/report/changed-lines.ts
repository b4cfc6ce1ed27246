import type { ReportMutant } from '../model/report.js';
import { LineIndex } from '../model/source.js';
import { count } from '../model/words.js';

const MOST_LINES = 8;
const LONGEST_LINE = 200;
const LEAD_IN = 60;

/** Whole lines, without their endings or the indentation that they share. `…` stands for what was left out. */
export interface ChangedLines {
  before: string[];
  /** Empty when the mutant only removes lines. */
  after: string[];
  /** The lines as written, when an imported result does not say what they became. Both sides are then empty. */
  quoted?: string[];
}

/** The lines that a mutant alters, as written and as tested. */
export function changedLines(source: string, { location, replacement }: ReportMutant): ChangedLines {
  const { start, end } = new LineIndex(source).span(location);
  const lineEnd = source.indexOf('\n', end);
  const head = source.slice(source.slice(0, start).lastIndexOf('\n') + 1, start);
  const tail = source.slice(end, lineEnd === -1 ? undefined : lineEnd);
  const lines = (middle: string): string[] =>
    (head + middle + tail).split('\n').map((line) => line.trimEnd());

  if (replacement === source.slice(start, end)) return quote(lines(replacement));

  const { before, after } = dropSharedLines(lines(source.slice(start, end)), lines(replacement));
  const indent = sharedIndent([...before, ...after]);
  const skip = Math.max(indent, firstDifference(before[0] ?? '', after[0] ?? '') - LEAD_IN);
  const slide = [before, after].some(([first = '']) => first.length - indent > LONGEST_LINE);
  const show = (side: string[]): string[] =>
    fewLines(side.map((line, at) => cut(line, indent, at === 0 && slide ? skip : indent)));
  return { before: show(before), after: after.some((line) => line !== '') ? show(after) : [] };
}

function quote(lines: string[]): ChangedLines {
  const indent = sharedIndent(lines);
  return { before: [], after: [], quoted: fewLines(lines.map((line) => cut(line, indent, indent))) };
}

/** Keeps at least one line of the original, so that an insertion is shown with its place. */
function dropSharedLines(before: string[], after: string[]): ChangedLines {
  const most = Math.min(before.length - 1, after.length);
  let top = 0;
  while (top < most && before[top] === after[top]) top += 1;
  let bottom = 0;
  while (top + bottom < most && before.at(-1 - bottom) === after.at(-1 - bottom)) bottom += 1;
  return {
    before: before.slice(top, before.length - bottom),
    after: after.slice(top, after.length - bottom),
  };
}

const sharedIndent = (lines: string[]): number =>
  lines.reduce((least, line) => (line === '' ? least : Math.min(least, line.search(/\S/))), Infinity);

function firstDifference(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at += 1;
  return at;
}

function cut(line: string, indent: number, from: number): string {
  const shown = line.slice(from, from + LONGEST_LINE).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');
  return `${from > indent ? '…' : ''}${shown}${from + LONGEST_LINE < line.length ? '…' : ''}`;
}

function fewLines(lines: string[]): string[] {
  if (lines.length <= MOST_LINES) return lines;
  const [top, bottom] = [lines.slice(0, MOST_LINES - 4), lines.slice(-2)];
  return [...top, `… ${count(lines.length - top.length - bottom.length, 'more line')}`, ...bottom];
}
