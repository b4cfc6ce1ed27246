import type { Change } from '../model/change.js';
import type { Execution, Mutation } from '../model/execution.js';
import type { Finding } from '../model/finding.js';
import { languageOf, type Claimant } from '../model/language-of.js';
import type { Mutant, TestedMutant } from '../model/mutant.js';
import {
  allMutants,
  type Report,
  type ReportFile,
  type ReportMutant,
  type ShardDetails,
} from '../model/report.js';
import { judge, tally } from '../model/score.js';
import type { Settings } from '../model/settings.js';
import { LineIndex } from '../model/source.js';
import type { Weakening } from '../model/weakening.js';
import { TestCatalogue } from './test-catalogue.js';

interface Run {
  change: Change;
  settings: Settings;
  languages: readonly Claimant[];
  mutation: Mutation;
  /** Absent when the mutants are only listed. */
  execution?: Execution;
  findings?: Finding[];
  weakenings?: Weakening[];
  shard?: ShardDetails;
}

const untested = (mutant: Mutant): TestedMutant => ({
  ...mutant,
  verdict:
    mutant.ignored === undefined ? { status: 'Pending' } : { status: 'Ignored', reason: mutant.ignored },
});

function reportMutant(mutant: TestedMutant, lines: LineIndex, tests: TestCatalogue): ReportMutant {
  const { status, reason, coveredBy, killedBy, measurement, trivial, redundantTo, mildest } = mutant.verdict;
  return {
    id: mutant.id,
    mutatorName: mutant.operator,
    location: lines.location(mutant.span),
    replacement: mutant.replacement,
    description: mutant.description,
    definition: mutant.definition || undefined,
    status,
    statusReason: reason,
    coveredBy: coveredBy && [...new Set(coveredBy.map((test) => tests.idOf(test)))],
    killedBy: killedBy && [tests.idOf(killedBy)],
    ...{ measurement, trivial, redundantTo, mildest },
  };
}

export function buildReport({
  change,
  settings,
  languages,
  mutation,
  execution,
  findings = [],
  weakenings = [],
  shard,
}: Run): Report {
  const mutants = execution?.mutants ?? mutation.mutants.map(untested);
  const tests = new TestCatalogue();
  const files: Record<string, ReportFile> = {};
  const byFile = new Map(change.files.map(({ path }): [string, TestedMutant[]] => [path, []]));
  for (const mutant of mutants) byFile.get(mutant.file)?.push(mutant);
  for (const file of change.files) {
    const { path, text } = file;
    const own = byFile.get(path) ?? [];
    if (own.length === 0) continue;
    const lines = new LineIndex(text);
    const language = languageOf(file, languages)?.dialectOf(path) ?? 'text';
    files[path] = {
      language,
      source: text,
      mutants: own.map((mutant) => reportMutant(mutant, lines, tests)),
    };
  }

  const { threshold, maxSurvivors, coveredOnly, failWhenEmpty } = settings;
  const gate = { threshold, maxSurvivors, coveredOnly, failWhenEmpty };
  const judgement = judge(tally(allMutants({ files })), gate, mutation.skippedFiles.length);
  return {
    schemaVersion: '2',
    thresholds: { high: Math.ceil(threshold), low: Math.floor(threshold) },
    framework: { name: 'Mutagate' },
    files,
    testFiles: tests.files,
    mutagate: {
      version: 1,
      base: change.base,
      head: change.head,
      tested: change.tested,
      ...judgement,
      // Red tests in one project are not outweighed by a good score in another.
      ...(execution?.problem && { outcome: 'incomplete', problem: execution.problem }),
      ...gate,
      runner: execution?.runners.join(',') ?? '',
      findings,
      skippedFiles: mutation.skippedFiles,
      notices: [...mutation.notices, ...(execution?.notices ?? [])],
      ...(weakenings.length > 0 && { weakenings }),
      ...(shard && { shard }),
    },
  };
}
