export const ExitCode = { Pass: 0, GateFailed: 1, BadSetup: 2, Incomplete: 3 } as const;
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];

export interface Problem {
  cause: string;
  remedy: string;
  /** Output that shows the problem, such as a failed test's. It comes from the user's code: never trust it. */
  output?: string;
}

export const describeProblem = ({ cause, remedy }: Problem): string => `${cause}\nTo fix: ${remedy}`;

/** Bad usage, config or git state. Entry points print it with no stack trace, and exit with 2. */
export class UserError extends Error {
  constructor(readonly problem: Problem) {
    super(describeProblem(problem));
  }
}

/** The tests can't judge any mutant: they fail or don't exist. The run ends as `incomplete`. */
export class BaselineError extends UserError {}

export class NoTestsError extends BaselineError {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const FULL_DISK = 'Free some disk space, or point `TMPDIR` at a folder that has room.';

/** What to tell the user of whatever ended a run. */
export function explainFailure(error: unknown): { problem: Problem; exitCode: ExitCode } {
  if (error instanceof UserError)
    return {
      problem: error.problem,
      exitCode: error instanceof BaselineError ? ExitCode.Incomplete : ExitCode.BadSetup,
    };
  const problem = /^E(?:NOSPC|DQUOT|FBIG)\b/.test(messageOf(error))
    ? { cause: `The disk is full: ${messageOf(error)}`, remedy: FULL_DISK }
    : {
        cause: `Mutagate ran into a bug of its own: ${messageOf(error)}`,
        remedy: 'Please report it, with this output.',
        output: error instanceof Error ? error.stack : undefined,
      };
  return { problem, exitCode: ExitCode.Incomplete };
}
