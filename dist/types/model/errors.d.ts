export declare const ExitCode: {
    readonly Pass: 0;
    readonly GateFailed: 1;
    readonly BadSetup: 2;
    readonly Incomplete: 3;
};
export type ExitCode = (typeof ExitCode)[keyof typeof ExitCode];
export interface Problem {
    cause: string;
    remedy: string;
    /** Output that shows the problem, such as a failed test's. It comes from the user's code: never trust it. */
    output?: string;
}
export declare const describeProblem: ({ cause, remedy }: Problem) => string;
/** Bad usage, config or git state. Entry points print it with no stack trace, and exit with 2. */
export declare class UserError extends Error {
    readonly problem: Problem;
    constructor(problem: Problem);
}
/** The tests can't judge any mutant: they fail or don't exist. The run ends as `incomplete`. */
export declare class BaselineError extends UserError {
}
export declare class NoTestsError extends BaselineError {
}
export declare const messageOf: (error: unknown) => string;
export declare const FULL_DISK = "Free some disk space, or point `TMPDIR` at a folder that has room.";
/** What to tell the user of whatever ended a run. */
export declare function explainFailure(error: unknown): {
    problem: Problem;
    exitCode: ExitCode;
};
