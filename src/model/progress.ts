/** How a run tells its entry point what it is doing. */
export interface Progress {
  /** A new step begins, such as "Running the tests once". */
  step(title: string): void;
  /** `done` of the current step's `total` units are finished. */
  advance(done: number, total: number): void;
}

export const SILENT: Progress = { step: () => undefined, advance: () => undefined };
