import { explainFailure, type ExitCode, type Problem } from '../model/errors.js';
import { renderTerminalProblem } from '../report/terminal/terminal.js';
import { optionsFor, print } from './streams.js';

const printProblem = (problem: Problem): Promise<void> =>
  print(process.stderr, renderTerminalProblem(problem, optionsFor(process.stderr)));

/** Prints what ended the run, and returns the exit code. */
export async function reportFailure(error: unknown): Promise<ExitCode> {
  const { problem, exitCode } = explainFailure(error);
  await printProblem(problem);
  return exitCode;
}
