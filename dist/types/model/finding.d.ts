import type { ChangedFile } from './change.js';
import { type Claimant } from './language-of.js';
import type { Mutant } from './mutant.js';
import type { SourceFile } from './source.js';
export type Cause = 'not-covered' | 'missed-edge-case' | 'weak-assertion' | 'likely-equivalent' | 'timing' | 'state-dependent';
/** A test that was seen to pass on the author's code and to fail on each mutant in `kills`. */
export interface KillingTest {
    file: string;
    code: string;
    /** `git apply` takes it at the repository's root, alone, on the tested tree. */
    patch: string;
    kills: string[];
    /** Where the test is a new file of a fuzzer's corpus: its bytes, in Base64. */
    input?: string;
}
/** One missing test. */
export interface Finding {
    id: string;
    file: string;
    /** In the tested source. */
    line: number;
    /** In the pull request's head. */
    headLine: number;
    cause: Cause;
    /** The first is the one shown. */
    mutants: string[];
    /** Plain text with Markdown code spans. */
    hint: string;
    /** The comment that sets aside its mutants on the shown line, in the language's syntax. */
    ignoreComment?: string;
    /** The tool whose result it comes from. Mutagate cannot run its mutants, and reads no ignore comment for them. */
    importedFrom?: string;
    tests: KillingTest[];
}
/** The mutants that are in a finding although they were killed, since only fuzzing did that. */
export declare const killedByInputs: ({ tests }: Finding) => string[];
/** The part of a language that `shownBy` needs. */
interface Commenter extends Claimant {
    comment(text: string, file: SourceFile, offset: number): string;
}
/** The fields of a finding that follow from its mutants, of which it shows the first. */
export declare function shownBy(members: readonly [Mutant, ...Mutant[]], cause: Cause, file: ChangedFile, languages: readonly Commenter[]): Omit<Finding, 'hint' | 'tests'>;
export {};
