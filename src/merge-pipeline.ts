import { relative } from 'node:path';
import { loadSettings } from './config/load-settings.js';
import { importResults } from './import-pipeline.js';
import { LANGUAGES } from './languages/index.js';
import type { Report } from './model/report.js';
import { gateOf, type Settings } from './model/settings.js';
import type { RunContext } from './pipeline.js';
import { requireHead, type Part } from './report/merge/check-parts.js';
import { findReports } from './report/merge/find-reports.js';
import { mergeReports, strictestOf } from './report/merge/merge-reports.js';
import { isOwnReport, readReport } from './report/read-report.js';
import { isInside } from './system/paths.js';

export interface MergeRequest {
  /** Files, folders or globs. */
  names: readonly string[];
  /** Flags or inputs. */
  given: Record<string, unknown>;
  cwd: string;
  /** Whether the config file counts. */
  readsFile?: boolean;
  /** Whether a stranger may have written the reports. */
  isUntrusted?: boolean;
  /** The commit that they must be about. */
  head?: string;
  /** With it, other tools' results are imported too. */
  importing?: RunContext;
}

export interface Judged {
  report: Report;
  /** With the gate that judged it. */
  settings: Settings;
}

/** Joins stored results and judges the whole. It runs none of the project's code. */
export async function mergeStored(request: MergeRequest): Promise<Judged> {
  const { names, given, cwd, readsFile, isUntrusted, head, importing } = request;
  const own = loadSettings(given, cwd, [], { readsFile });
  const { workingDirectory: folder } = own;
  const paths = await findReports(names, folder, own.out);
  const foreign = importing ? paths.filter((path) => !isOwnReport(path)) : [];
  const parts = paths
    .filter((path) => !foreign.includes(path))
    .map((path): Part => ({
      name: isInside(folder, path) ? relative(folder, path) : path,
      report: readReport(path),
    }));
  if (head !== undefined) requireHead(parts, head);

  // What no flag, input or config file sets is taken from the reports; a stranger's can only make it stricter.
  const gates = parts.map(({ report }) => gateOf(report.mutagate));
  const gate = strictestOf(isUntrusted || foreign.length > 0 ? [...gates, gateOf(own)] : gates);
  const settings = loadSettings(given, cwd, [], { readsFile, gate });
  if (importing && foreign.length > 0)
    parts.push({ name: 'the imported results', report: await importResults(foreign, settings, importing) });
  const report = mergeReports(parts, gateOf(settings));
  if (isUntrusted) keepToTestFiles(report);
  return { report, settings };
}

/** A maintainer may paste the patch unread, so it must not reach a hook or a workflow. */
function keepToTestFiles({ mutagate }: Report): void {
  const isTest = (path: string): boolean =>
    !path.startsWith('.git') &&
    LANGUAGES.some((language) => language.dialectOf(path) && language.isTest(path));
  // A corpus can be any folder, and nobody can read a binary patch.
  mutagate.findings = mutagate.findings.filter(({ tests }) =>
    tests.every(({ input }) => input === undefined),
  );
  for (const finding of mutagate.findings) finding.tests = finding.tests.filter(({ file }) => isTest(file));
}
