import type { SourceFile } from './source.js';
/** Something that a change does to the check itself, which the score can't show. */
export interface Weakening {
    /** `ignore-comment`, `setting`, `deleted-test`, `skipped-test` or `focused-test`. Later versions may add more. */
    kind: string;
    file: string;
    /** In the tested commit; with `inBase`, in the base. */
    line: number;
    /** What it points at is gone. */
    inBase?: boolean;
    /** Completes "the change …". Plain text with Markdown code spans. */
    description: string;
}
/** A test, or a suite of tests, as its file's text declares it. */
export interface DeclaredTest {
    title: string;
    /** The titles of the suites around it, outermost first. */
    suites: string[];
    isSuite: boolean;
    line: number;
    /** Its code, without layout and comments. Empty for a test that is only a title. */
    body: string;
    /** What it says of itself, not what a suite around it says. */
    mark?: 'skipped' | 'focused';
}
/** How a language finds tests without running them. */
export interface TestReader {
    /** Matches the paths of built and installed files, which hold none of the project's own tests. */
    foreignPath: RegExp;
    /** Matches every line on which a test may be declared. */
    declaration: RegExp;
    /** Matches every line that may keep a test from running. */
    hindrance: RegExp;
    /** None, if it is no test file. Throws a `SyntaxError` when the file does not parse. */
    read(file: SourceFile): DeclaredTest[];
}
