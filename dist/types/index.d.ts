import type { Report } from './model/report.js';
import type { FuzzSettings, IgnoreEntry, Level, ReporterName } from './model/settings.js';
export { UserError, type Problem } from './model/errors.js';
export type { Cause, Finding, KillingTest } from './model/finding.js';
export type { Measurement } from './model/measurement.js';
export type { Status } from './model/mutant.js';
export type { Outcome, Report, ReportFile, ReportMutant, ShardDetails } from './model/report.js';
export type { Weakening } from './model/weakening.js';
/** The command line's settings, in camel case. They beat `.mutagate.yml`. */
export interface Options {
    /** The project's folder. By default, the process's. */
    cwd?: string;
    /** Files, folders or globs that narrow the change. */
    paths?: readonly string[];
    base?: string;
    include?: readonly string[];
    exclude?: readonly string[];
    all?: boolean;
    threshold?: number;
    maxSurvivors?: number;
    coveredOnly?: boolean;
    failWhenEmpty?: boolean;
    runner?: string;
    testCommand?: string;
    coverage?: readonly string[];
    metric?: string | RegExp;
    runs?: number;
    significance?: number;
    effectSize?: number;
    trainCommand?: string;
    fuzz?: Pick<FuzzSettings, 'target'> & Partial<FuzzSettings>;
    level?: Level;
    operators?: readonly string[];
    excludeOperators?: readonly string[];
    /** As in the config file. */
    customOperators?: readonly Record<string, string | readonly string[]>[];
    /** Patterns are regular expressions, as text. */
    ignore?: readonly Partial<Record<keyof IgnoreEntry, string>>[];
    keepNoise?: readonly string[];
    only?: string;
    workers?: number;
    /** With its unit, such as `'10m'`. */
    timeLimit?: string;
    /** Such as `'2/4'`. */
    shard?: string;
    suggest?: boolean;
    /** With its unit, such as `'1m'`. */
    suggestTime?: string;
    suggestCommand?: string;
    cache?: boolean;
    reporters?: readonly ReporterName[];
    out?: string;
}
/**
 * Tests the change and writes the reports, like `mutagate run`, but prints nothing. A failed gate is the report's
 * `outcome`; bad options, config or git state reject with a `UserError`.
 */
export declare function run(options?: Options): Promise<Report>;
/** The mutants that `run` would test, as `Pending`. Runs no test and writes no file. */
export declare function list(options?: Options): Promise<Report>;
/**
 * Joins stored reports, or other tools' results, judges the whole and writes the reports, like `mutagate merge` and
 * `mutagate import`. Each name is a file, a folder or a glob. Runs no test.
 */
export declare function merge(names: readonly string[], options?: Omit<Options, 'paths'>): Promise<Report>;
