import { resolve } from 'node:path';
import { switchesOf } from '../../model/language.js';
import type { Mutant, Verdict } from '../../model/mutant.js';
import type { RunResult, TestSession } from '../../model/runner.js';
import { fromRoot } from '../../system/paths.js';
import { type Job, timeLeft } from '../job.js';
import type { Ledger } from '../warm/ledger.js';
import { type Entry, TestFile } from '../warm/test-file.js';
import { digestOf, type Fingerprints } from './fingerprints.js';
import type { FileRecord, ProjectRecord } from './records.js';

interface Outcome {
  handedOver: Map<Mutant, Verdict>;
  testFiles: string[];
}

const keyOf = ({ id, span, replacement }: Mutant): string =>
  digestOf([id, span.start, span.end, replacement].join());

/** Carries what a project's test files said from one run's ledger to the next, while nothing that they read has changed. */
export class ProjectCache {
  private readonly keys: string[];
  /** For each switch number of the earlier run, today's. */
  private readonly numbers: (number | undefined)[];
  private usable?: Promise<ProjectRecord | undefined>;

  constructor(
    private readonly job: Job,
    private readonly prints: Fingerprints,
    private readonly earlier: ProjectRecord | undefined,
    private readonly store: (record: ProjectRecord) => void,
  ) {
    this.keys = job.mutants.map(keyOf);
    const numberOf = new Map(this.keys.map((key, number) => [key, number]));
    this.numbers = earlier?.mutants.map((key) => numberOf.get(key)) ?? [];
  }

  /** Fills the ledger if nothing at all has changed, so that no framework needs to start. */
  async recallWhole(ledger: Ledger): Promise<Outcome | undefined> {
    const whole = this.earlier?.whole;
    if (whole?.tree !== this.prints.tree || this.earlier?.mutants.join() !== this.keys.join())
      return undefined;
    const record = await this.usableRecord();
    if (!record?.files.every((file) => this.staleInputs(record, file)?.length === 0)) return undefined;
    if (whole.unseen && whole.unseen.digest !== (await this.prints.ofUnseen(whole.unseen.written)))
      return undefined;
    ledger.files = whole.related.map((name) => new TestFile(name));
    await this.recallFiles(ledger, true);
    this.job.baselineMs = whole.baselineMs;
    const handedOver = whole.handedOver.map(
      ([number, verdict]) => [this.job.mutants[number] as Mutant, verdict] as const,
    );
    return { handedOver: new Map(handedOver), testFiles: whole.testFiles };
  }

  async recallFiles(ledger: Ledger, isUnchanged = false): Promise<void> {
    const record = await this.usableRecord();
    if (!record) return;
    const known = new Set(this.numbers);
    const newSources = new Set(
      ledger.entries.filter(({ number }) => !known.has(number)).map(({ mutant }) => mutant.file),
    );
    const files = new Map(ledger.files.map((file) => [file.name, file]));
    for (const saved of record.files.filter(({ escaped }) => isUnchanged || !escaped)) {
      const stale = this.staleInputs(record, saved);
      const paths = saved.inputs.map((at) => record.stamps[at]?.[0] ?? '');
      const file = files.get(saved.name);
      // Nothing is known of whether it reaches a mutant that is new.
      if (file && stale?.length === 0 && !paths.some((path) => newSources.has(path)))
        this.restore(ledger, file, saved, paths);
      else if (stale) this.offerKills(ledger, saved, stale);
    }
  }

  async remember(
    ledger: Ledger,
    { handedOver, testFiles, session }: Outcome & { session: TestSession },
  ): Promise<void> {
    const { job, prints } = this;
    const { root } = job.project;
    const places = new Map<string, number>();
    const files = ledger.files.flatMap((file): FileRecord[] => {
      const { baseline, inputs } = file;
      // A flaky test's word does not keep.
      if (!baseline || file.trusted) return [];
      const own = [
        ...[...inputs.files].map((path) => fromRoot(root, path)),
        ...file.paths,
        ...baseline.loaded,
      ];
      const listed = [...inputs.folders].map((path) => `${fromRoot(root, path) || '.'}/`);
      const written = this.writtenBy(file);
      const isMadeByTests = (path: string): boolean =>
        !prints.tracked.has(path) && written.some((start) => path.startsWith(start));
      const paths = [...new Set([...own, ...listed])].filter((path) => !isMadeByTests(path));
      if (paths.some((path) => prints.changedMeanwhile(path))) return [];
      for (const path of paths) if (!places.has(path)) places.set(path, places.size);
      const names = [...inputs.variables];
      const kills = ledger.entries.filter(({ kill }) => kill?.file === file);
      return [
        {
          name: file.name,
          inputs: paths.map((path) => places.get(path) ?? -1),
          variables: { names, digest: prints.ofVariables(names) },
          escaped: file.escaped,
          baseline,
          settled: [...file.tasks].flatMap(([{ number }, task]) =>
            task === 'done' || task === 'hand-over' ? [[number, task]] : [],
          ),
          kills: kills.flatMap(({ number, kill }) => (kill ? [[number, { ...kill, file: undefined }]] : [])),
        },
      ];
    });
    const configFiles = (await session.configFiles()).map((path) => fromRoot(root, path));
    const written = ledger.files.flatMap((file) => this.writtenBy(file));
    const ranUnwatched =
      ledger.files.some((file) => file.escaped) ||
      [...handedOver.values()].some(({ status }) => status !== 'NoCoverage');
    const isWhole =
      timeLeft(job) > 0 &&
      ledger.files.every((file) => file.lacksBaseline || files.some(({ name }) => name === file.name));
    this.store({
      configFiles,
      setUp: await this.digestOfSetUp(configFiles),
      mutants: this.keys,
      stamps: [...places.keys()].map((path) => [path, prints.ofPath(path)]),
      files,
      whole: !isWhole
        ? undefined
        : {
            tree: prints.tree,
            unseen: ranUnwatched ? { digest: await prints.ofUnseen(written), written } : undefined,
            related: ledger.files.map(({ name }) => name),
            testFiles,
            handedOver: ledger.entries.flatMap(({ number, mutant }) => {
              const verdict = handedOver.get(mutant);
              return verdict ? [[number, verdict]] : [];
            }),
            baselineMs: job.baselineMs,
          },
    });
  }

  /** The starts of the paths. */
  private writtenBy({ baseline }: TestFile): string[] {
    return (baseline?.habits?.written ?? []).map((path) =>
      fromRoot(this.job.project.root, path).replace(/\*$/, ''),
    );
  }

  private usableRecord(): Promise<ProjectRecord | undefined> {
    const { earlier } = this;
    if (!earlier) return Promise.resolve(undefined);
    return (this.usable ??= this.digestOfSetUp(earlier.configFiles).then((now) =>
      now === earlier.setUp ? earlier : undefined,
    ));
  }

  private async digestOfSetUp(configFiles: readonly string[]): Promise<string> {
    const { language, project } = this.job;
    const { prints } = this;
    const named = configFiles.map((path) => resolve(project.root, path));
    const { toolchain, files, variables } = await switchesOf(language).describeSetUp(
      project,
      prints.files,
      named,
    );
    const paths = [...new Set(files.map((path) => fromRoot(project.root, path)))].sort();
    return digestOf(
      JSON.stringify([
        toolchain,
        paths.map((path) => [path, prints.ofPath(path)]),
        prints.ofVariables(variables),
      ]),
    );
  }

  /** The paths that have changed; undefined if a variable has. */
  private staleInputs({ stamps }: ProjectRecord, { inputs, variables }: FileRecord): string[] | undefined {
    if (this.prints.ofVariables(variables.names) !== variables.digest) return undefined;
    return inputs.flatMap((at) => {
      const [path = '', digest] = stamps[at] ?? [];
      return this.prints.ofPath(path) === digest ? [] : [path];
    });
  }

  private restore(ledger: Ledger, file: TestFile, saved: FileRecord, paths: string[]): void {
    const absolute = (some: string[]): string[] => some.map((path) => resolve(this.job.project.root, path));
    const folders = absolute(paths.filter((path) => path.endsWith('/')));
    file.addInputs({
      files: absolute(paths.filter((path) => !path.endsWith('/'))),
      folders,
      variables: saved.variables.names,
    });
    file.escaped = saved.escaped;
    ledger.recordBaseline(file, this.renumber(saved.baseline));
    this.job.baselineMs += saved.baseline.durationMs;
    for (const [entry, task] of this.entriesOf(ledger, saved.settled)) file.tasks.set(entry, task);
    for (const [entry, kill] of this.entriesOf(ledger, saved.kills)) entry.kill ??= { ...kill, file };
  }

  /** Of files that run together only some test files have changed: what another's test killed on its own stays killed. */
  private offerKills(ledger: Ledger, { baseline, kills }: FileRecord, stale: string[]): void {
    const support = new Set(baseline.habits?.support?.map((path) => fromRoot(this.job.project.root, path)));
    if (!stale.every((path) => !support.has(path) && baseline.tests.some(({ file }) => file === path)))
      return;
    for (const [entry, kill] of this.entriesOf(ledger, kills)) {
      const path = kill.failure?.test?.file;
      if (kill.isolated && path !== undefined && !stale.includes(path)) ledger.earlierKills.set(entry, kill);
    }
  }

  private entriesOf<Value>({ entries }: Ledger, saved: [number, Value][]): [Entry, Value][] {
    return saved.flatMap(([number, value]) => {
      const entry = entries[this.numbers[number] ?? -1];
      return entry ? [[entry, value]] : [];
    });
  }

  private renumber(baseline: RunResult): RunResult {
    const moved = <Value>(hits: Record<number, Value>): Record<number, Value> =>
      Object.fromEntries(
        Object.entries(hits).flatMap(([old, count]): [number, Value][] => {
          const number = this.numbers[+old];
          return number === undefined ? [] : [[number, count]];
        }),
      );
    return {
      ...baseline,
      hits: moved(baseline.hits),
      watched: moved(baseline.watched ?? {}),
      effectsOutsideTests: moved(baseline.effectsOutsideTests),
      tests: baseline.tests.map((test) => ({
        ...test,
        hits: moved(test.hits),
        effects: moved(test.effects),
      })),
    };
  }
}
