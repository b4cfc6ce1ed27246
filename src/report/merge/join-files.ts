import { UserError } from '../../model/errors.js';
import { STATUS_WEIGHT } from '../../model/mutant.js';
import type { Report, ReportMutant } from '../../model/report.js';
import { code } from '../../model/words.js';
import { groupBy } from '../../system/group-by.js';
import { testsById } from '../finding-view.js';
import { TestCatalogue } from '../test-catalogue.js';
import type { Part } from './check-parts.js';

/** All parts' mutants, each once, with the tests that they refer to. */
export function joinFiles(parts: readonly Part[]): Pick<Report, 'files' | 'testFiles'> {
  const catalogue = new TestCatalogue();
  const copies = parts.flatMap(({ name, report }) => {
    const tests = testsById(report);
    const renumber = (ids?: string[]): string[] | undefined =>
      ids?.flatMap((id) => tests.get(id) ?? []).map((test) => catalogue.idOf(test));
    return Object.entries(report.files).map(([path, { language, source, mutants }]) => ({
      name,
      path,
      language,
      source,
      mutants: mutants.map((mutant) => ({
        ...mutant,
        coveredBy: renumber(mutant.coveredBy),
        killedBy: renumber(mutant.killedBy),
      })),
    }));
  });
  const files = [...groupBy(copies, ({ path }) => path)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, same]) => {
      const [{ name, language, source }] = same;
      const other = same.find((copy) => copy.source !== source);
      if (other) {
        throw new UserError({
          cause: `${code(path)} has one text in ${code(name)}, and another in ${code(other.name)}.`,
          remedy: 'Run every part on the same files.',
        });
      }
      return [
        path,
        { language, source, mutants: joinMutants(same.flatMap(({ mutants }) => mutants)) },
      ] as const;
    });
  return { files: Object.fromEntries(files), testFiles: catalogue.files };
}

/** Two suites may have tested the same mutant. One kill is enough. */
function joinMutants(mutants: readonly ReportMutant[]): ReportMutant[] {
  const weigh = ({ status }: ReportMutant): number => STATUS_WEIGHT.indexOf(status);
  return [...groupBy(mutants, ({ id }) => id).values()]
    .map((same) => {
      const strongest = same.reduce((a, b) => (weigh(b) > weigh(a) ? b : a));
      const coveredBy = strongest.coveredBy && [...new Set(same.flatMap((each) => each.coveredBy ?? []))];
      return { ...strongest, coveredBy };
    })
    .sort(({ location: { start: a } }, { location: { start: b } }) => a.line - b.line || a.column - b.column);
}
