import { debuglog } from 'node:util';
import type { TestWorker } from '../../../model/runner.js';
import type { SearchRequest } from '../../../model/test-writer.js';
import { assetPath } from '../../../system/assets.js';
import type { Answer, Request, Task, Witness } from '../runtime/search/protocol.js';
import type { Planner, Quarry } from './plan/plan-search.js';
import type { Home } from './plan/test-homes.js';
import type { TestFile } from './read/test-file.js';
import type { Timetable } from './timetable.js';

/** Most findings fall to the first few tries, so each gets those before any gets more. */
const ROUNDS = [100, 400, 1_200, 3_000];
/** With less, the findings that matter most would get as little as the rest. */
const SHORTEST_TASK_MS = 80;
const SHORTEST_COPY_MS = 400;
/** For choosing and checking what a task has found, after its time is up. */
const GRACE_MS = 800;
/** While the budget allows, waiting for a late task costs less than a new worker. */
const PATIENCE_MS = 1_500;
/** Of a worker's time, for running the files that its findings need, and any that may help. */
const CAPTURE_SHARE = { needed: 0.35, other: 0.08 };

const debug = debuglog('mutagate');

/** A new file can't be run, so the one that it is modelled on is. */
export const fileToRun = ({ model }: Home): TestFile => model;

/** Shares the findings out among workers, and collects the answers. The overlay must be in place. */
export class SearchRun {
  readonly answers = new Map<Quarry, Answer>();
  private isWary = false;
  private readonly script = assetPath('runtime', 'javascript', 'search', 'probe.js');

  /** A file's number is its place among `files`. */
  constructor(
    private readonly request: SearchRequest,
    private readonly planner: Planner,
    private readonly files: readonly TestFile[],
    private readonly timetable: Timetable,
  ) {}

  async run(quarries: readonly Quarry[]): Promise<void> {
    const { workers, session } = this.request;
    const parallel = Math.min(workers, session.maxParallel, quarries.length);
    // Findings of one file need the same tests, so they stay together where they can.
    const sources = [...new Set(quarries.map(({ source }) => source))];
    const grouped = sources.flatMap((source) => quarries.filter((each) => each.source === source));
    const size = Math.ceil(grouped.length / parallel);
    const shares = Array.from({ length: parallel }, (_, at) => grouped.slice(at * size, (at + 1) * size));
    await Promise.all(shares.map((share) => this.workOff(quarries.filter((each) => share.includes(each)))));
  }

  private get timeLeft(): number {
    return this.timetable.searchMsLeft;
  }

  /** A finding that brings its worker down, or that needs another set-up, leaves the others to a new one. */
  private async workOff(quarries: readonly Quarry[]): Promise<void> {
    const open = new Set(quarries);
    for (let [first] = open; first && this.timeLeft > SHORTEST_COPY_MS; [first] = open) {
      const start = Date.now();
      const worker = await this.request.session.start(fileToRun(first.homes[0]).source.path);
      const own = [...open].filter(
        (each) => each === first || worker.turnTo(fileToRun(each.homes[0]).source.path),
      );
      await this.serve(worker, own, open, start).catch((error) => {
        debug('the search stopped: %s', error);
        this.isWary = true;
      });
      await worker.close();
    }
  }

  private async serve(
    worker: TestWorker,
    quarries: readonly Quarry[],
    open: Set<Quarry>,
    startedAt: number,
  ): Promise<void> {
    const ask = async (request: Request, timeMs: number): Promise<Answer> =>
      (await worker.probe(
        this.script,
        request,
        Math.max(1, Math.min(timeMs + PATIENCE_MS, this.timeLeft)) + GRACE_MS,
      )) as Answer;
    // If the set-up fails, none is put back: it would only fail again.
    for (const quarry of quarries) open.delete(quarry);
    const captured = await this.prepare(worker, quarries, ask, startedAt);
    for (const quarry of quarries) open.add(quarry);
    const leads = quarries.flatMap((quarry) => quarry.leads);
    const taskOf = (quarry: Quarry): Task => ({
      ...quarry.task,
      home: this.files.includes(quarry.homes[0].file) ? this.files.indexOf(quarry.homes[0].file) : undefined,
      leads: quarry.leads.map((lead) => leads.indexOf(lead)),
    });
    const copiesLeft = new Map(
      quarries.map((each) => [each, each.copies.filter(({ file }) => captured.has(file))]),
    );

    for (const [round, tries] of ROUNDS.entries()) {
      const waiting = quarries.filter((quarry) => open.has(quarry));
      for (const [at, quarry] of waiting.entries()) {
        if (this.timeLeft <= 0) return;
        open.delete(quarry);
        const task = taskOf(quarry);
        const timeMs = Math.min(
          this.timeLeft,
          Math.max(SHORTEST_TASK_MS, this.timeLeft / (waiting.length - at)),
        );
        const start = Date.now();
        let answer = await ask({ kind: 'explore', task, tries, timeMs }, timeMs);
        const needsCopy =
          round > 2 ||
          answer.isExhausted ||
          (!answer.reached && round > 0) ||
          quarry.copies.some((copy) => copy.hasOwnSetUp);
        for (const copy of needsCopy ? (copiesLeft.get(quarry)?.splice(0) ?? []) : []) {
          const copyMs = Math.min(this.timeLeft, Math.max(SHORTEST_COPY_MS, timeMs / 2));
          if (answer.witnesses.length > 0 || copyMs <= 0 || !worker.turnTo(copy.file.source.path)) break;
          const { witnesses } = await ask(
            { kind: 'strengthen', task, copy: copy.describe(), timeMs: copyMs },
            copyMs,
          );
          if (witnesses.length > 0) answer = { ...answer, witnesses, isExhausted: true };
        }
        if (answer.witnesses.length > 0 || !this.answers.get(quarry)?.witnesses.length)
          this.keep(quarry, answer);
        const kills = answer.witnesses.flatMap((witness) => witness.kills);
        debug(
          '%s:%d, round %d: %d kills in %d ms, %j',
          quarry.source.path,
          quarry.finding.line,
          round,
          kills.length,
          Date.now() - start,
          { ...answer, witnesses: undefined },
        );
        const isDone = answer.isExhausted || task.targets.every((target) => kills.includes(target));
        const lastRound = kills.length > 0 ? 1 : answer.isHarmless ? 2 : ROUNDS.length - 1;
        if (!isDone && round < lastRound) open.add(quarry);
      }
    }
  }

  private keep(quarry: Quarry, answer: Answer): void {
    const homeOf = (witness: Witness): TestFile =>
      ('copy' in witness ? this.planner.copies[witness.copy]?.file : this.files[witness.home ?? -1]) ??
      fileToRun(quarry.homes[0]);
    this.answers.set(quarry, answer);
    this.timetable.noteTests(quarry, answer.witnesses.map(homeOf));
  }

  /** Has the worker run the test files that there is time for, and returns those. */
  private async prepare(
    worker: TestWorker,
    quarries: readonly Quarry[],
    ask: (request: Request, timeMs: number) => Promise<unknown>,
    start: number,
  ): Promise<Set<TestFile>> {
    const allowedMs = this.timeLeft;
    const needed = new Set(quarries.map(({ homes }) => fileToRun(homes[0])));
    const near = new Set([...needed, ...quarries.flatMap(({ homes }) => homes.map(fileToRun))]);
    const files = [...new Set([...near, ...this.files])].filter((file) => this.files.includes(file));
    await ask(this.planner.setUpFor(quarries, files, this.isWary), Infinity);
    const captured = new Set<TestFile>();
    let firstMs = 0;
    for (const file of files) {
      const share = needed.has(file) ? CAPTURE_SHARE.needed : CAPTURE_SHARE.other;
      // The first run loads all modules, which is no measure of the others.
      const timeMs = captured.size === 0 ? allowedMs * 0.6 : start + firstMs + allowedMs * share - Date.now();
      if (timeMs <= 0 || Date.now() > start + allowedMs * 0.6 || !worker.turnTo(file.source.path)) continue;
      const before = captured.size === 0 ? start : Date.now();
      await ask({ kind: 'capture', home: this.files.indexOf(file), timeMs }, Infinity);
      this.timetable.noteRun(file, Date.now() - before, captured.size === 0);
      if (captured.add(file).size === 1) firstMs = Date.now() - start;
    }
    await ask({ kind: 'prepare' }, Infinity);
    debug(
      '%d of %d test files are recorded after %d ms, with %d left',
      captured.size,
      files.length,
      Date.now() - start,
      this.timeLeft,
    );
    return captured;
  }
}
