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
