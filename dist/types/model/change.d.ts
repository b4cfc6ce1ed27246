import type { SourceFile } from './source.js';
export interface ChangedFile extends SourceFile {
    /** Each added or edited line of `text`, with the number that it has in the pull request's head. */
    lines: ReadonlyMap<number, number>;
}
/** A changed source file, or a part of one, that could not be mutated. */
export interface SkippedFile {
    file: string;
    reason: string;
}
/** A file on both sides of the change. A side on which it does not exist is absent. */
export interface Revision {
    path: string;
    before?: SourceFile;
    after?: SourceFile;
}
export interface Change {
    /** The repository's root: absolute, with links resolved. */
    root: string;
    /** The commit that the change is measured from. */
    base: string;
    /** The pull request's head; on a laptop, `HEAD`. */
    head: string;
    /** What is checked out: in a workflow, the merge commit. */
    tested: string;
    files: ChangedFile[];
    /** Every file of a known language that it adds or edits, tests too. */
    touched?: string[];
    /** The files in which the change could weaken the check: code, tests, config files and workflows. */
    revisions?: Revision[];
}
/** What a workflow's event says about the pull request. */
export interface PullRequestRefs {
    headSha: string;
    baseSha: string;
    baseRef: string;
    /** Lets git deepen a shallow clone whose checkout kept no credentials. */
    credentials?: {
        serverUrl: string;
        token: string;
    };
}
/** Whether the file is a GitHub workflow, or an action that one may use. */
export declare const isWorkflow: (path: string) => boolean;
