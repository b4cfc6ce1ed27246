import type { KillMarks, Measurement } from './measurement.js';
import type { Operands } from './samples.js';
import type { Level } from './settings.js';
import type { Span, TextEdit } from './source.js';
/** Another candidate in the same file, which is at least as hard to kill. */
export interface Rival {
    operator: string;
    anchor: number;
    /** The two behave alike, so not even `deep` wants both. */
    twin?: boolean;
}
/** One small change that an operator proposes. The edit gives exactly the program that is tested. */
export interface Candidate extends TextEdit {
    operator: string;
    /** The offset whose line decides whether it belongs to the change: the altered token, or the start of what is removed. */
    anchor: number;
    /** Where the altered token ends, if it may span lines. Any changed line up to here will do. */
    anchorEnd?: number;
    /** The whole expression or statement that it alters, of which the span may be one token. The span, if absent. */
    subject?: Span;
    /** The code whose text goes into the id, to tell this from like edits nearby. The span, if absent. */
    context?: Span;
    /** The lowest level that includes it, if that is above its operator's. */
    level?: Level;
    /** It is redundant when one of these is made too. */
    yieldsTo?: Rival[];
    /** The enclosing definition, such as `Cart.total`; empty at the top level. */
    definition: string;
    /** Completes "the tests still pass if …": "`>=` becomes `>`". Plain text with Markdown code spans. */
    description: string;
    /** The missing test, as a sentence in the code's own names. Plain text with Markdown code spans. */
    hint: string;
    /** What a test most likely lacks when this survives. */
    gap: 'input' | 'assertion' | 'timing';
    /** Whether it alters one operand of a condition, whose outcome the others may still decide. */
    isOperand?: boolean;
    /** The sides of the comparison that it alters, for a sentence. */
    operands?: [string, string];
    /** The code that this removes, or keeps from running. Survivors in there need the same test. */
    bypasses?: Span[];
    /** The whole condition, regular expression or literal that this is part of. Its survivors go together. */
    cluster?: Span;
    /** Whether it alters the value that a parameter has when it is left out. */
    isDefault?: boolean;
    /** Where only some builds compile its code: an edit that fails each build that does. */
    buildProbe?: TextEdit;
    /** Weaker forms of the same edit, the mildest first. */
    milder?: {
        replacement: string;
        description: string;
    }[];
}
export interface Mutant extends Candidate {
    id: string;
    file: string;
    /** The anchor's line. */
    line: number;
    /** Why it is set aside without a run. */
    ignored?: string;
}
export type Status = 'Killed' | 'Survived' | 'NoCoverage' | 'Timeout' | 'CompileError' | 'RuntimeError' | 'Ignored' | 'Pending';
/** Where two sets of tests have judged one mutant, a later status overrules an earlier one. */
export declare const STATUS_WEIGHT: readonly Status[];
export interface TestRef {
    /** From the repository's root. */
    file: string;
    /** The suites' titles and the test's, joined by ` > `. */
    name: string;
}
export interface Verdict extends KillMarks {
    status: Status;
    reason?: string;
    killedBy?: TestRef;
    /** The tests that reach the mutant. Absent when the runner can't tell. */
    coveredBy?: TestRef[];
    /** The test files that reach it, likeliest killer first; also those that reach it only while loading. */
    reachedFrom?: string[];
    /** What the tests were seen to do at a survivor with no mutant on. Absent where its effect can't be watched. */
    sighting?: {
        changesValue: boolean;
        operands?: Operands;
    };
    /** What its finding says in place of the mutant's hint. */
    advice?: string;
    measurement?: Measurement;
    /** The input that fuzzing found for it: seen to crash the mutant, and not the original. */
    newInput?: {
        file: string;
        bytes: Uint8Array;
        shown: string;
    };
}
/** The reason of a `NoCoverage` verdict that holds for the whole file. */
export declare const NEVER_LOADED = "No test loads this file.";
export interface TestedMutant extends Mutant {
    verdict: Verdict;
}
export declare const isDetected: (status: Status) => boolean;
export declare const isUndetected: (status: Status) => boolean;
