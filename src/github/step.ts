import { dirname } from 'node:path';
import * as core from '@actions/core';
import { describeProblem, ExitCode } from '../model/errors.js';
import { allMutants, type Report } from '../model/report.js';
import { killedIn, survivedIn, tally } from '../model/score.js';
import { annotationsOf } from './annotations.js';
import { renderResult, type Presentation, type Result } from './result.js';

/** The runner shows no more warnings than this for one step. */
const MOST_LOG_ANNOTATIONS = 10;

export function setOutputs(report: Report, reportPath: string): void {
  const counts = tally(allMutants(report));
  const outputs = {
    outcome: report.mutagate.outcome,
    score: report.mutagate.score ?? '',
    killed: killedIn(counts),
    survived: survivedIn(counts),
    report: reportPath,
    out: dirname(reportPath),
  };
  for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
}

export async function writeJobSummary(result: Result, presentation: Presentation): Promise<void> {
  await core.summary.addRaw(renderResult(result, presentation, {})).write();
}

/** For when there is no check to hold the annotations. These need no token. */
export function annotateInLog(report: Report): void {
  for (const { path, line, title, message } of annotationsOf(report).slice(0, MOST_LOG_ANNOTATIONS)) {
    core.warning(message, { title, file: path, startLine: line });
  }
}

/** Says why the step fails, if it does, and gives its exit code. */
export function conclude(result: Result, exitCode: ExitCode, failStep: boolean): ExitCode {
  if (exitCode === ExitCode.Pass || (exitCode === ExitCode.GateFailed && !failStep)) return ExitCode.Pass;
  if (!result.report) core.error(describeProblem(result.problem));
  else {
    const { problem, reason } = result.report.mutagate;
    core.error(problem ? describeProblem(problem) : reason);
  }
  return exitCode;
}
