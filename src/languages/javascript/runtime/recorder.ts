import type { Failure, Hits, RunRequest, TestRecord } from '../../../model/runner.js';
import type { Switchboard } from './switchboard.js';

const now = performance.now.bind(performance);
const LONGEST_MESSAGE = 2_000;

export function addHits(total: Hits, hits: Hits): void {
  for (const [number, count] of Object.entries(hits)) total[+number] = (total[+number] ?? 0) + count;
}

/** Follows one run of a test file: a framework's adapter tells it what happens. */
export class Recorder {
  readonly hits: Hits = {};
  readonly effectsOutsideTests: Hits = {};
  readonly tests: TestRecord[] = [];
  failure?: Failure;
  private aborted = false;
  private readonly selected?: Set<number>;
  private readonly running = new Map<number, { record: TestRecord; start: number }>();

  constructor(
    readonly request: RunRequest,
    private readonly switchboard: Switchboard,
  ) {
    this.selected = request.tests && new Set(request.tests);
  }

  /** Whether the run's result is already known. */
  get stopped(): boolean {
    return this.aborted || this.switchboard.looped || (this.request.bail && this.failure !== undefined);
  }

  get runningTest(): number | undefined {
    return [...this.running.keys()].at(-1);
  }

  shouldRun(index: number): boolean {
    return !this.stopped && (this.selected?.has(index) ?? true);
  }

  testStarted(index: number, name: string, file?: string): void {
    if (this.request.record) this.collectHits();
    const record = { index, name, file, durationMs: 0, hits: {}, effects: {} };
    this.running.set(index, { record, start: now() });
  }

  /** `error` is absent when it passed. */
  testEnded(index: number, error?: string): void {
    if (this.request.record) this.collectHits();
    const test = this.running.get(index);
    if (!test) return;
    this.running.delete(index);
    this.tests.push({ ...test.record, durationMs: now() - test.start });
    if (error !== undefined) this.fail(error, { index, name: test.record.name, file: test.record.file });
  }

  /** For an error that ends the run. It is laid to the test that was running. */
  abort(message: string): void {
    for (const index of this.running.keys()) this.testEnded(index, message);
    this.fail(message);
    this.aborted = true;
  }

  fail(message: string, test?: Failure['test']): void {
    this.failure ??= { test, message: message.slice(0, LONGEST_MESSAGE) };
  }

  /** Tests that run concurrently can't be told apart, so each is credited. */
  collectHits(): void {
    const hits = this.switchboard.takeHits();
    addHits(this.hits, hits);
    if (!this.request.record) return;
    const effects = this.switchboard.takeEffects(hits);
    if (this.running.size === 0) addHits(this.effectsOutsideTests, effects);
    for (const { record } of this.running.values()) {
      addHits(record.hits, hits);
      addHits(record.effects, effects);
    }
  }
}

export function describeError(error: unknown): string {
  const { name, message } = (error ?? {}) as { name?: string; message?: string };
  return message === undefined ? String(error) : `${name ?? 'Error'}: ${message}`;
}
