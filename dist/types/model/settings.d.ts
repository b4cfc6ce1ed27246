export declare const LEVELS: readonly ["basic", "standard", "deep"];
export type Level = (typeof LEVELS)[number];
export declare const REPORTERS: readonly ["html", "markdown"];
export type ReporterName = (typeof REPORTERS)[number];
/** In the reports' folder. */
export declare const CACHE_FOLDER = "cache";
/** What decides between `pass` and `fail`. */
export interface Gate {
    threshold: number;
    maxSurvivors?: number;
    coveredOnly: boolean;
    failWhenEmpty: boolean;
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
    level: Level;
    operators: string[];
    excludeOperators: string[];
    only?: string;
    workers: number;
    /** In milliseconds. */
    timeLimit?: number;
    suggest: boolean;
    cache: boolean;
    reporters: ReporterName[];
    /** Absolute. */
    out: string;
    maxComments: number;
    checkName: string;
    failStep: boolean;
}
