import type { Finding, KillingTest } from '../../src/model/finding.js';
import type { Report, ReportMutant, RunDetails } from '../../src/model/report.js';
import { judge, tally } from '../../src/model/score.js';
import { LineIndex } from '../../src/model/source.js';
import { makePatch } from '../../src/system/patches.js';

export interface Planted extends Partial<ReportMutant> {
  id: string;
  file?: string;
  /** The text that the mutant replaces: its first occurrence. */
  at: string;
  /** An undetected mutant is its own finding, unless it joins another's. */
  joins?: string;
  finding?: Partial<Finding>;
}

export const FILE = 'src/a.js';
export const TEST_FILE = 'test/a.test.js';

/** The test that turns the test file's text into `patched`. */
export function killingTest(text: string, patched: string, ...kills: string[]): KillingTest {
  const patch = makePatch({ path: TEST_FILE, text, encoding: 'utf8' }, patched)!;
  return { file: TEST_FILE, code: patch.match(/(?<=^\+(?!\+\+ )).*/gm)!.join('\n'), patch, kills };
}

/** A report as a run would make it, on these sources. */
export function reportOf(
  sources: Record<string, string>,
  planted: Planted[],
  details: Partial<RunDetails> = {},
): Report {
  const files: Report['files'] = {};
  const indexes = new Map(Object.entries(sources).map(([file, source]) => [file, new LineIndex(source)]));
  for (const [file, source] of Object.entries(sources))
    files[file] = { language: 'javascript', source, mutants: [] };

  const findings: Finding[] = [];
  for (const { file = FILE, at, joins, finding, ...given } of planted) {
    const start = sources[file].indexOf(at);
    if (start === -1) throw new Error(`${file} does not hold ${at}`);
    const location = indexes.get(file)!.location({ start, end: start + at.length });
    const { id, status = 'Survived' } = given;
    const description = `\`${id}\` changes`;
    files[file].mutants.push({
      mutatorName: 'boundary',
      location,
      replacement: '0',
      description,
      ...given,
      status,
    });
    if (status !== 'Survived' && status !== 'NoCoverage') continue;
    const { line } = location.start;
    const hint = `Test ${id}.`;
    if (joins) findings.find(({ mutants }) => mutants.includes(joins))!.mutants.push(id);
    else
      findings.push({
        id,
        file,
        line,
        headLine: line,
        cause: 'missed-edge-case',
        mutants: [id],
        hint,
        tests: [],
        ...finding,
      });
  }

  const gate = { threshold: 80, coveredOnly: false, failWhenEmpty: false };
  const counts = tally(Object.values(files).flatMap(({ mutants }) => mutants));
  const commit = 'a'.repeat(40);
  return {
    schemaVersion: '2',
    thresholds: { high: 80, low: 60 },
    files,
    testFiles: {
      'test/a.test.js': { tests: [{ id: 't1', name: 'adds' }] },
      'test/b.test.js': { tests: ['t2', 't3'].map((id) => ({ id, name: id })) },
    },
    mutagate: {
      version: 1,
      base: commit,
      head: commit,
      tested: commit,
      runner: 'vitest',
      findings,
      skippedFiles: [],
      notices: [],
      ...gate,
      ...judge(counts, gate, 0),
      ...details,
    },
  };
}

/** `size` lines, of which line N holds `vN_`. */
export const numberedSource = (size: number) =>
  Array.from({ length: size }, (_, at) => `use(v${at + 1}_);\n`).join('');

/** A survivor on that line of a numbered source. */
export const onLine = (line: number, more: Partial<Planted> = {}): Planted => ({
  id: `m${line}`,
  at: `v${line}_`,
  ...more,
});

export const survivors = (size: number) => Array.from({ length: size }, (_, at) => onLine(at + 1));
