import type { Failure, Hits, RunRequest, TestRecord } from '../../../model/runner.js';
import type { Switchboard } from './switchboard.js';

const now = performance.now.bind(performance);
const LONGEST_MESSAGE = 2_000;

function add(total: Hits, hits: Hits): void {
  for (const [number, count] of Object.entries(hits)) total[+number] = (total[+number] ?? 0) + count;
}

/** Follows one run of a test file: a framework's adapter tells it what happens. */
export class Recorder {
  readonly hits: Hits = {};
  readonly hitsOutsideTests: Hits = {};
  readonly tests: TestRecord[] = [];
  failure?: Failure;
  private readonly selected?: Set<number>;
  private readonly running = new Map<number, { record: TestRecord; start: number }>();

  constructor(
    private readonly request: RunRequest,
    private readonly switchboard: Switchboard,
  ) {
    this.selected = request.tests && new Set(request.tests);
  }

  shouldRun(index: number): boolean {
    const stopped = this.switchboard.looped || (this.request.bail && this.failure !== undefined);
    return !stopped && (this.selected?.has(index) ?? true);
  }

  testStarted(index: number, name: string): void {
    this.collectHits();
    this.running.set(index, { record: { index, name, durationMs: 0, hits: {} }, start: now() });
  }

  /** `error` is absent when it passed. */
  testEnded(index: number, error?: string): void {
    this.collectHits();
    const test = this.running.get(index);
    if (!test) return;
    this.running.delete(index);
    this.tests.push({ ...test.record, durationMs: now() - test.start });
    if (error !== undefined) this.fail(error, { index, name: test.record.name });
  }

  fail(message: string, test?: Failure['test']): void {
    this.failure ??= { test, message: message.slice(0, LONGEST_MESSAGE) };
  }

  /** Tests that run concurrently can't be told apart, so each is credited. */
  collectHits(): void {
    const hits = this.switchboard.takeHits();
    add(this.hits, hits);
    if (!this.request.record) return;
    if (this.running.size === 0) add(this.hitsOutsideTests, hits);
    for (const { record } of this.running.values()) add(record.hits, hits);
  }
}
