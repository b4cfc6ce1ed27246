/** How a mutant's metric compares with the original's. */
export interface Measurement {
    /** The metric of each run, in the order of the seeds. A clear case has fewer for the mutant. */
    original: number[];
    mutant: number[];
    /** Two-sided, and not corrected. */
    p: number;
    /** What `p` had to be below. */
    level: number;
    /** Cohen's d, positive where the mutant's mean is higher. Null where the means differ and no run varies. */
    effect: number | null;
}
/** What a kill is worth. */
export interface KillMarks {
    /** Every run shows it, so it says little about the tests. */
    trivial?: true;
    /** The id of a mutant that is at least as hard to kill. */
    redundantTo?: string;
    /** Of an operator with a strength, the mildest form that is still killed. */
    mildest?: {
        replacement: string;
        description: string;
    };
}
