import type { Problem } from '../../model/errors.js';
import type { Status } from '../../model/mutant.js';
import type { Report } from '../../model/report.js';
import { formatScore, killedIn, scoreOf, survivedIn, tally, type Tally } from '../../model/score.js';
import { countsByMethod } from '../by-method.js';
import { count } from '../../model/words.js';
import { cellLiteral, fenced, fit, folded, link, literal, paragraphs, prose } from './text.js';

const LONGEST_OUTPUT = 4000;
const LONGEST_MESSAGE = 1500;
const MOST_OPEN_ROWS = 10;

/** The address of a line of a file, at a commit. */
export type SourceUrl = (commit: string, file: string, line: number) => string;

/** A link carries its line in the address alone, so that its text stays true when the line moves. */
export const place = (file: string, line: number, url: string | undefined): string =>
  url === undefined ? literal(`${file}:${line}`) : link(literal(file), url);

export function problemSection({ cause, remedy, output = '' }: Problem): string {
  const text = output.trim();
  const half = LONGEST_OUTPUT / 2;
  const shown = text.length > LONGEST_OUTPUT ? `${text.slice(0, half)}\n…\n${text.slice(-half)}` : text;
  return paragraphs(
    prose(cause, LONGEST_MESSAGE),
    `**To fix:** ${prose(remedy, LONGEST_MESSAGE)}`,
    shown !== '' && folded('Output', fenced(shown, 'text')),
  );
}

export function noticeSection({ mutagate: { notices, skippedFiles } }: Report, bytes: number): string {
  const entries = [
    ...skippedFiles.map(({ file, reason }) => `- ${literal(file)} was not mutated: ${prose(reason)}`),
    ...notices.map((notice) => `- ${prose(notice, LONGEST_MESSAGE)}`),
  ];
  if (entries.length === 0) return '';
  return paragraphs(
    '#### Notes',
    fit(entries, bytes, '\n', (n) => `…and ${count(n, 'more note')}.`),
  );
}

/** Open, since it is for the reviewer, who may read nothing else when the check is green. */
export function weakeningSection({ mutagate }: Report, bytes: number, sourceUrl?: SourceUrl): string {
  const { weakenings = [], base, tested } = mutagate;
  const entries = weakenings.map(({ file, line, inBase, description }) => {
    return `- ${place(file, line, sourceUrl?.(inBase ? base : tested, file, line))}: ${prose(description)}`;
  });
  if (entries.length === 0) return '';
  const rest = (n: number): string => `…and ${n} more, in \`report.json\`.`;
  const [shown, hidden] = [entries.slice(0, MOST_OPEN_ROWS), entries.slice(MOST_OPEN_ROWS)];
  return paragraphs(
    '**⚠️ This change may weaken the check itself**',
    fit(shown, bytes / 2, '\n', rest),
    hidden.length > 0 && folded(`${hidden.length} more`, fit(hidden, bytes / 2, '\n', rest)),
  );
}

/** The files with most survivors come first, so that they outlast any shortening. */
export function fileTable({ files, mutagate }: Report, bytes: number): string {
  const row = (title: string, counts: Tally): string => {
    const score = scoreOf(counts, mutagate.coveredOnly);
    const survived = `${survivedIn(counts)}${counts.NoCoverage > 0 ? ` (${counts.Survived === 0 ? 'all' : counts.NoCoverage} not reached)` : ''}`;
    return `| ${title} | ${score === null ? '–' : formatScore(score)} | ${killedIn(counts)} | ${survived} |`;
  };
  const rows = Object.entries(files)
    .map(([file, own]) => ({ file, counts: tally(own.mutants), methods: countsByMethod(own) }))
    .filter(({ counts }) => killedIn(counts) + survivedIn(counts) > 0)
    .sort((a, b) => survivedIn(b.counts) - survivedIn(a.counts))
    .map(({ file, counts, methods }) =>
      [
        row(cellLiteral(file), counts),
        ...methods.map(([name, own]) => row(`&emsp;${cellLiteral(name)}`, own)),
      ].join('\n'),
    );
  if (rows.length === 0) return '';
  const header = '| File | Score | Killed | Survived |\n| :-- | --: | --: | --: |';
  const table = fit([header, ...rows], bytes, '\n', (n) => `…and ${count(n, 'more file')}.`);
  return rows.length > MOST_OPEN_ROWS ? folded(`Score of each of ${rows.length} files`, table) : table;
}

const SET_ASIDE: Partial<Record<Status, string>> = {
  Ignored: 'ignored',
  CompileError: 'did not compile',
  RuntimeError: 'could not be run',
  Pending: 'not tested',
};

/** The mutants outside the score, in one entry for each file and reason. */
export function setAsideSection(report: Report, bytes: number, sourceUrl?: SourceUrl): string {
  const groups = new Map<string, { where: string; why: string; size: number }>();
  for (const [file, { mutants }] of Object.entries(report.files)) {
    for (const { status, statusReason, location } of mutants) {
      if (!SET_ASIDE[status]) continue;
      const why = `${SET_ASIDE[status]}${statusReason ? `: ${prose(statusReason, 300)}` : ''}`;
      const { line } = location.start;
      const where = place(file, line, sourceUrl?.(report.mutagate.tested, file, line));
      const group = groups.get(`${file}\0${why}`) ?? { where, why, size: 0 };
      groups.set(`${file}\0${why}`, { ...group, size: group.size + 1 });
    }
  }
  if (groups.size === 0) return '';
  const entries = [...groups.values()].map(
    ({ where, why, size }) => `- ${where}, ${count(size, 'mutant')} ${why}`,
  );
  const total = [...groups.values()].reduce((sum, { size }) => sum + size, 0);
  const list = fit(entries, bytes, '\n', (n) => `…and ${count(n, 'more reason')}.`);
  return folded(`${count(total, 'mutant')} left out of the score`, list);
}
