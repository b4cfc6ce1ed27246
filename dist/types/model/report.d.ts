import type { SkippedFile } from './change.js';
import type { Problem } from './errors.js';
import type { Finding } from './finding.js';
import type { KillMarks, Measurement } from './measurement.js';
import type { Status } from './mutant.js';
import type { Gate, Shard } from './settings.js';
import type { Location } from './source.js';
import type { Weakening } from './weakening.js';
/** The `runner` of a report whose mutants a metric has judged, or a fuzzer. */
export declare const METRIC_RUNNER = "metric";
export declare const FUZZ_RUNNER = "fuzz";
export type Outcome = 'pass' | 'fail' | 'incomplete' | 'nothing-to-mutate';
export interface ReportMutant extends KillMarks {
    id: string;
    mutatorName: string;
    location: Location;
    replacement: string;
    status: Status;
    statusReason?: string;
    /** Completes "the tests still pass if …". Plain text with Markdown code spans. */
    description?: string;
    /** The function or method that it is in. Absent at the top level, and in older reports. */
    definition?: string;
    /** Ids of tests in `testFiles`. Absent when the runner can't tell. */
    coveredBy?: string[];
    killedBy?: string[];
    /** Where a `metric` judged it. */
    measurement?: Measurement;
}
export interface ReportFile {
    language: string;
    source: string;
    mutants: ReportMutant[];
}
export interface Judgement {
    outcome: Outcome;
    /** Null when no mutant counts. */
    score: number | null;
    /** One sentence that says why the outcome is what it is. */
    reason: string;
}
/** What `merge` needs to know of a shard. */
export interface ShardDetails extends Shard {
    /** The same for all shards of one run: a digest of all its mutants, and of the shard that each went to. */
    plan: string;
    /** For a mutant that removes or bypasses code, the mutants in that code which went to other shards. */
    absorbs?: Record<string, string[]>;
}
export interface RunDetails extends Gate, Judgement {
    version: 1;
    base: string;
    head: string;
    tested: string;
    runner: string;
    /** Most useful first. */
    findings: Finding[];
    /** Changed source files that could not be read or parsed. */
    skippedFiles: SkippedFile[];
    /** What the user should know about this run, a sentence each. Plain text with Markdown code spans. */
    notices: string[];
    /** What the change does to the check itself. Absent when there is nothing, and in older reports. */
    weakenings?: Weakening[];
    /** Why the tests could judge nothing. */
    problem?: Problem;
    /** Present when the report holds only a part of the change's mutants. */
    shard?: ShardDetails;
}
/** `report.json`: valid against mutation-testing-report-schema, with one more key. */
export interface Report {
    schemaVersion: '2';
    thresholds: {
        high: number;
        low: number;
    };
    framework?: {
        name: string;
        version?: string;
    };
    files: Record<string, ReportFile>;
    testFiles?: Record<string, {
        tests: {
            id: string;
            name: string;
        }[];
    }>;
    mutagate: RunDetails;
}
export declare const allMutants: (report: Pick<Report, "files">) => ReportMutant[];
