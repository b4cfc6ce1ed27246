import { allMutants, type Report } from '../../model/report.js';
import { formatScore, killedIn, scoreOf, survivedIn, tally, type Tally } from '../../model/score.js';
import { countsByMethod } from '../by-method.js';
import { printable, widthOf, type Style } from './style.js';

interface Column {
  title: string;
  count: (counts: Tally) => number;
  /** Shown even when it holds only zeros. */
  always?: true;
}

const COLUMNS: Column[] = [
  { title: 'Killed', count: killedIn, always: true },
  { title: 'Survived', count: survivedIn, always: true },
  { title: 'Untested', count: (counts) => counts.Pending + counts.RuntimeError },
  { title: 'Not built', count: (counts) => counts.CompileError },
  { title: 'Ignored', count: (counts) => counts.Ignored },
];

export function scoreTable(report: Report, style: Style): string[] {
  const { bold, dim, green, red } = style.paint;
  const { coveredOnly, threshold } = report.mutagate;
  const total = tally(allMutants(report));
  if (killedIn(total) + survivedIn(total) === 0) return [];

  const columns = COLUMNS.filter(({ count, always }) => always ?? count(total) > 0);
  const row = (name: string, counts: Tally): string[] => {
    const score = scoreOf(counts, coveredOnly);
    const shown = score === null ? dim('–') : (score < threshold ? red : green)(formatScore(score));
    return [name, shown, ...columns.map(({ count }) => String(count(counts)))];
  };
  const files = Object.entries(report.files)
    .filter(([, { mutants }]) => mutants.length > 0)
    .map(([path, file]) => [
      row(style.path(path), tally(file.mutants)),
      ...countsByMethod(file).map(([name, counts]) => row(`  ${printable(name)}`, counts)),
    ]);
  return aligned([
    ['File', 'Score', ...columns.map(({ title }) => title)].map(dim),
    ...files.flat(),
    ...(files.length > 1 ? [row('All files', total).map(bold)] : []),
  ]);
}

/** The first column is set to the left, the numbers to the right. */
function aligned(rows: string[][]): string[] {
  const widths: number[] = [];
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, widthOf(cell))));
  return rows.map((row) =>
    row
      .map((cell, at) => {
        const gap = ' '.repeat((widths[at] ?? 0) - widthOf(cell));
        return at === 0 ? cell + gap : gap + cell;
      })
      .join('   '),
  );
}
