export declare const LEVELS: readonly ["basic", "standard", "deep"];
export type Level = (typeof LEVELS)[number];
export declare const REPORTERS: readonly ["html", "markdown", "sarif", "agent", "summary", "badge"];
export type ReporterName = (typeof REPORTERS)[number];
export declare const MODES: readonly ["full", "test", "publish"];
export type Mode = (typeof MODES)[number];
/** The `index`th of `count` parts, from 1. */
export interface Shard {
    index: number;
    count: number;
}
export declare const CONFIG_FILE = ".mutagate.yml";
/** In the reports' folder. */
export declare const CACHE_FOLDER = "cache";
/** What decides between `pass` and `fail`. */
export interface Gate {
    threshold: number;
    maxSurvivors?: number;
    coveredOnly: boolean;
    failWhenEmpty: boolean;
}
export declare const gateOf: ({ threshold, maxSurvivors, coveredOnly, failWhenEmpty }: Gate) => Gate;
/** One entry of `ignore`. A mutant is set aside when all that the entry gives is true of it. */
export interface IgnoreEntry {
    /** Found in the mutant's line. */
    code?: RegExp;
    /** Matches all of the replacement. */
    replacement?: RegExp;
    /** Matches all of a callee's name. */
    callee?: RegExp;
    /** The id of a mutant or a finding, or the start of one. */
    id?: string;
    reason?: string;
}
/** An operator of the user's own. */
export type CustomOperator = {
    name: string;
    languages: string[];
    hint?: string;
} & ({
    query: string;
    replacement: string;
} | {
    calls: [string, string];
});
export declare const SANITIZERS: readonly ["address", "undefined", "memory", "race"];
/** docs/fuzzing.md explains each. */
export interface FuzzSettings {
    build?: string;
    target: string;
    corpus?: string;
    seconds: number;
    sanitizers: (typeof SANITIZERS)[number][];
}
/** Flags, inputs, the config file and the defaults, merged and checked. docs/settings.md explains each. */
export interface Settings extends Gate {
    /** The project's folder: absolute, with links resolved. */
    workingDirectory: string;
    /** Paths or globs that narrow the change. */
    paths: string[];
    base?: string;
    include: string[];
    exclude: string[];
    all: boolean;
    runner?: string;
    testCommand?: string;
    /** Paths or globs of line coverage reports. */
    coverage: string[];
    /** Its first group is the number that the tests print. */
    metric?: RegExp;
    runs: number;
    significance: number;
    effectSize: number;
    trainCommand?: string;
    fuzz?: FuzzSettings;
    level: Level;
    operators: string[];
    excludeOperators: string[];
    customOperators: CustomOperator[];
    ignore: IgnoreEntry[];
    keepNoise: string[];
    only?: string;
    workers: number;
    /** In milliseconds. */
    timeLimit?: number;
    shard?: Shard;
    suggest: boolean;
    /** In milliseconds. */
    suggestTime?: number;
    suggestCommand?: string;
    cache: boolean;
    reporters: ReporterName[];
    /** Absolute. */
    out: string;
    maxComments: number;
    checkName: string;
    failStep: boolean;
    mode: Mode;
    /** Globs of the results that `publish` posts. */
    reports: string[];
}
