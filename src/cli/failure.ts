import { BaselineError, ExitCode, messageOf, UserError, type Problem } from '../model/errors.js';
import { renderTerminalProblem } from '../report/terminal/terminal.js';
import { optionsFor, print } from './streams.js';

export const printProblem = (problem: Problem): Promise<void> =>
  print(process.stderr, renderTerminalProblem(problem, optionsFor(process.stderr)));

/** Prints what ended the run, and returns the exit code. */
export async function reportFailure(error: unknown): Promise<ExitCode> {
  if (error instanceof UserError) {
    await printProblem(error.problem);
    return error instanceof BaselineError ? ExitCode.Incomplete : ExitCode.BadSetup;
  }
  await printProblem({
    cause: `Mutagate ran into a bug of its own: ${messageOf(error)}`,
    remedy: 'Please report it, with the lines above.',
    output: error instanceof Error ? error.stack : undefined,
  });
  return ExitCode.Incomplete;
}
