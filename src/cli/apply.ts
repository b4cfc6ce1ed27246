import { join, relative } from 'node:path';
import { loadSettings } from '../config/load-settings.js';
import { UserError } from '../model/errors.js';
import type { Finding, KillingTest } from '../model/finding.js';
import { code, count } from '../model/words.js';
import { readReport } from '../report/read-report.js';
import { printable, toText } from '../report/terminal/style.js';
import { REPORT_FILE } from '../report/write-reports.js';
import { applyTests } from '../suggest/apply-tests.js';
import { findRepositoryRoot } from '../system/repository-root.js';
import { print } from './streams.js';

export async function applyCommand(flags: Record<string, unknown>, ids: string[]): Promise<void> {
  const { workingDirectory, out } = loadSettings(flags, process.cwd());
  const { findings } = readReport(join(out, REPORT_FILE)).mutagate;
  const root = findRepositoryRoot(workingDirectory);
  if (root === undefined) {
    throw new UserError({
      cause: `${workingDirectory} is not in a git repository.`,
      remedy: 'Run `mutagate apply` inside the repository that was tested.',
    });
  }
  const all = findings.flatMap(({ tests }) => tests);
  const named = new Set(ids.flatMap((id) => testsFor(completed(id, findings), findings)));
  const tests = ids.length === 0 ? all : all.filter((test) => named.has(test));
  if (tests.length === 0) return print(process.stdout, 'The last run has no killing tests to add.\n');

  const lines = applyTests(root, tests).map(({ file, added, alreadyThere }) => {
    const path = printable(relative(workingDirectory, join(root, file)));
    if (added === 0)
      return `${path} already has the ${alreadyThere === 1 ? 'test' : count(alreadyThere, 'test')}.`;
    return `Added ${count(added, 'test')} to ${path}${alreadyThere > 0 ? `; it already had ${alreadyThere} more` : ''}.`;
  });
  await print(process.stdout, toText(lines));
}

/** The start of an id is enough, as for `only`. */
function completed(start: string, findings: Finding[]): string {
  const ids = findings.flatMap(({ id, mutants }) => [id, ...mutants]);
  const [match = start, other] = ids.includes(start) ? [] : ids.filter((id) => id.startsWith(start));
  if (other === undefined) return match;
  throw new UserError({
    cause: `Several ids start with ${code(start)}, such as ${match} and ${other}.`,
    remedy: 'Give more of the id.',
  });
}

function testsFor(id: string, findings: Finding[]): KillingTest[] {
  const finding = findings.find((one) => one.id === id);
  const tests =
    finding?.tests ?? findings.flatMap((one) => one.tests).filter(({ kills }) => kills.includes(id));
  if (tests.length > 0) return tests;
  const owner = finding ?? findings.find(({ mutants }) => mutants.includes(id));
  if (owner) {
    throw new UserError({
      cause: `The last run found no test for ${code(id)}.`,
      remedy: `Write one by hand. ${owner.hint}`,
    });
  }
  throw new UserError({
    cause: `The last run has no finding or surviving mutant ${code(id)}.`,
    remedy: 'Copy an id from the output of `mutagate run`, or name none to add all tests.',
  });
}
