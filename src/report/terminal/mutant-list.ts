import { allMutants, type Report, type ReportMutant } from '../../model/report.js';
import { tally } from '../../model/score.js';
import { count, snippet } from '../../model/words.js';
import { blocks, printable, Style, toText, type TerminalOptions } from './style.js';
import { noteLines } from './terminal.js';

/** One line for each mutant, so that the list can be searched and counted. */
export function renderMutantList(report: Report, options: TerminalOptions): string {
  const style = new Style({ ...options, columns: undefined });
  const files = Object.entries(report.files).filter(([, { mutants }]) => mutants.length > 0);
  const { Pending, Ignored } = tally(allMutants(report));
  const total =
    Pending === 0
      ? report.mutagate.reason
      : `${count(Pending, 'mutant')} to test in ${count(files.length, 'file')}${Ignored > 0 ? `, and ${Ignored} ignored` : ''}.`;
  return toText(
    blocks(
      ...files.map(([path, { mutants }]) => fileLines(style.path(path), mutants, style)),
      noteLines(report, style),
      style.prose(total),
    ),
  );
}

function fileLines(path: string, mutants: ReportMutant[], style: Style): string[] {
  const { dim, yellow } = style.paint;
  const placeOf = ({ location: { start } }: ReportMutant): string => `${path}:${start.line}:${start.column}`;
  const widest = (part: (mutant: ReportMutant) => string): number =>
    mutants.reduce((most, mutant) => Math.max(most, part(mutant).length), 0);
  const [placeWidth, nameWidth] = [widest(placeOf), widest(({ mutatorName }) => mutatorName)];
  return mutants.map((mutant) =>
    [
      placeOf(mutant).padEnd(placeWidth),
      dim(printable(mutant.id)),
      dim(printable(mutant.mutatorName).padEnd(nameWidth)),
      ...style.prose(mutant.description ?? `becomes ${snippet(mutant.replacement)}`),
      ...(mutant.status === 'Ignored' ? style.item(yellow('ignored:'), mutant.statusReason ?? '') : []),
    ].join('  '),
  );
}
