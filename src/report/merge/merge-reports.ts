import { allMutants, type Report } from '../../model/report.js';
import { judge, tally } from '../../model/score.js';
import type { Gate } from '../../model/settings.js';
import { requireWhole, type Part } from './check-parts.js';
import { joinFiles } from './join-files.js';
import { joinFindings } from './join-findings.js';

/** Joins shards, or a monorepo's packages, and judges the whole. No part's own score or outcome is believed. */
export function mergeReports(given: readonly Part[], gate: Gate): Report {
  const { base, head, tested } = requireWhole(given);
  // The order in which they were named must not show.
  const keyOf = ({ report: { files, mutagate } }: Part): string =>
    JSON.stringify([mutagate.shard?.plan, 1e6 + (mutagate.shard?.index ?? 0), Object.keys(files)[0]]);
  const parts = given.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  const reports = parts.map(({ report }) => report);
  const runs = reports.map(({ mutagate }) => mutagate);

  const { files, testFiles } = joinFiles(parts);
  const skippedFiles = distinct(runs.flatMap((run) => run.skippedFiles));
  const weakenings = distinct(runs.flatMap((run) => run.weakenings ?? []));
  const problem = runs.find((run) => run.problem)?.problem;
  return {
    schemaVersion: '2',
    thresholds: { high: Math.ceil(gate.threshold), low: Math.floor(gate.threshold) },
    framework: { name: 'Mutagate' },
    files,
    testFiles,
    mutagate: {
      version: 1,
      base,
      head,
      tested,
      ...judge(tally(allMutants({ files })), gate, skippedFiles.length),
      ...(problem && { outcome: 'incomplete', reason: problem.cause, problem }),
      ...gate,
      runner: distinct(runs.flatMap(({ runner }) => runner.split(',').filter(Boolean))).join(','),
      findings: joinFindings(reports, files),
      skippedFiles,
      notices: distinct(runs.flatMap(({ notices }) => notices)),
      ...(weakenings.length > 0 && { weakenings }),
    },
  };
}

/** The gate that lets pass only what each of them would. */
export function strictestOf(gates: readonly Gate[]): Gate {
  const limits = gates.flatMap(({ maxSurvivors }) => maxSurvivors ?? []);
  return {
    threshold: Math.max(...gates.map(({ threshold }) => threshold)),
    maxSurvivors: limits.length > 0 ? Math.min(...limits) : undefined,
    coveredOnly: gates.every(({ coveredOnly }) => coveredOnly),
    failWhenEmpty: gates.some(({ failWhenEmpty }) => failWhenEmpty),
  };
}

const distinct = <Item>(items: readonly Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];
