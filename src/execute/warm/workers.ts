import type { RunRequest, RunResult, TestSession, TestWorker } from '../../model/runner.js';

/** A worker, and what its runs so far mean for the next. */
export class Hand {
  isNew = true;
  /** Whether its next run can start as the first in a new worker would. */
  isPristine = true;
  isFit = true;
  isWorn = false;
  /** The tests that have passed a control run in it, for its present file. */
  readonly controlled = new Set<number>();
  /** How many of the file's tests, from the first, have passed one together. */
  controlledFromStart = 0;

  constructor(readonly worker: TestWorker) {}

  async run(request: RunRequest): Promise<RunResult> {
    const result = await this.worker.run(request);
    this.isNew = false;
    this.isPristine = !result.leaky;
    this.isFit &&= !isGone(result);
    this.isWorn ||= result.worn === true;
    return result;
  }
}

export const isGone = ({ status }: RunResult): boolean => status === 'crashed' || status === 'timed-out';

/** Starts workers, and keeps those that are as good as new for the next visit. */
export class Workers {
  /** The longest that one has taken to start. */
  private startMs = 0;
  private readonly idle: Hand[] = [];
  private spare?: Promise<void>;
  private isClosed = false;

  constructor(private readonly session: TestSession) {}

  /** How long it would take to get one. */
  get waitMs(): number {
    return this.idle.length > 0 ? 0 : this.startMs;
  }

  async take(file: string, mustBeNew: boolean): Promise<Hand> {
    // Found and removed in one step: several visits may be waiting for the same spare.
    const claim = (): Hand | undefined => {
      const at = this.idle.findIndex((hand) => (hand.isNew || !mustBeNew) && hand.worker.turnTo(file));
      return at === -1 ? undefined : this.idle.splice(at, 1)[0];
    };
    const hand = claim() ?? (await this.spare?.then(claim));
    if (hand) {
      hand.controlled.clear();
      hand.controlledFromStart = 0;
      return hand;
    }
    // One that does not suit makes way, so that their number stays within the setting.
    await this.idle.shift()?.worker.close();
    return this.start(file);
  }

  async giveBack(hand: Hand): Promise<void> {
    if (hand.isFit && !hand.isWorn && hand.isPristine && !this.isClosed) this.idle.push(hand);
    else await hand.worker.close();
  }

  /** Starts one ahead of need, on a core that has nothing else to do. */
  prepare(file: string): void {
    if (this.spare || this.idle.length > 0 || this.startMs === 0) return;
    this.spare = this.start(file)
      .then((hand) => this.giveBack(hand))
      .catch(() => undefined)
      .finally(() => (this.spare = undefined));
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all(this.idle.splice(0).map(({ worker }) => worker.close()));
  }

  private async start(file: string): Promise<Hand> {
    const start = performance.now();
    const worker = await this.session.start(file);
    this.startMs = Math.max(this.startMs, performance.now() - start);
    return new Hand(worker);
  }
}
