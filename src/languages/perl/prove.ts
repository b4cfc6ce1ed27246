import { rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type {
  CommandResult,
  Copy,
  CopyRunner,
  Harness,
  Limits,
  Task,
  TrialResult,
} from '../../model/harness.js';
import type { Mutant, Verdict } from '../../model/mutant.js';
import type { TestCommand } from '../../model/runner.js';
import { type SourceFile, withEdit } from '../../model/source.js';
import { assetPath } from '../../system/assets.js';
import { fromRoot } from '../../system/paths.js';
import { quoteForShell } from '../../system/shell.js';
import { likeliestFirst, textOf } from '../common/projects.js';
import { proveCommand, testsIn } from './project.js';

/** Which test files `runtime/prove.pl` runs: all, all from last to first, or only those that are named. */
type Plan = 'all' | 'reversed' | readonly string[];

/** Runs only the test files that reach a mutant's statement, and stops after the first that fails. */
class ProveHarness implements Harness {
  /** From the project's directory. Absent where that could not be measured. */
  private readonly reaching = new Map<Mutant, string[]>();
  /** Whether no test file needs what an earlier one leaves behind. */
  private areIndependent = false;
  /** By file and definition. */
  private readonly lastKillers = new Map<string, string>();

  constructor(private readonly task: Task) {}

  control(copy: Copy, limits: Limits): Promise<CommandResult> {
    return copy.run(proveCommand(this.task.project) as TestCommand, [], limits);
  }

  runWith(edited: readonly SourceFile[], copy: Copy, limits: Limits): Promise<CommandResult> {
    return this.run('all', edited, copy, limits);
  }

  async survey(copy: Copy, limits: Limits): Promise<Map<Mutant, Verdict>> {
    const { withProbes } = await import('./probes.js');
    const { mutants, sources } = this.task;
    const log = logOf(copy);
    const paths = [...new Set(mutants.map(({ file }) => file))];
    const files = paths.map((path, at) => {
      const source = sources.get(path) as SourceFile;
      return { ...source, ...withProbes(source.text, at, log) };
    });
    const passes = async (plan: Plan): Promise<boolean> =>
      (await this.run(plan, files, copy, limits)).status === 'passed';
    this.areIndependent = await passes('reversed');
    if (!this.areIndependent && !(await passes('all'))) return new Map();

    const hits = readHits(textOf(log));
    const verdicts = new Map<Mutant, Verdict>();
    for (const mutant of mutants) {
      const at = paths.indexOf(mutant.file);
      // A file that is needed but was never seen to load is read in some other way, which probes can't follow.
      if (!hits.has(`${at} 0`)) continue;
      const tests = hits.get(`${at} ${files[at]?.probeOf(mutant)}`);
      if (tests) this.reaching.set(mutant, [...tests].sort());
      else verdicts.set(mutant, { status: 'NoCoverage' });
    }
    return verdicts;
  }

  async test(mutant: Mutant, copy: Copy, limits: Limits): Promise<TrialResult> {
    const source = this.task.sources.get(mutant.file) as SourceFile;
    const place = `${mutant.file} ${mutant.definition}`;
    const reaching = this.reaching.get(mutant);
    const tests = reaching && this.inOrder(reaching, mutant.file, this.lastKillers.get(place));
    const edited = withEdit(source, mutant);
    const result = await this.run((this.areIndependent && tests) || 'all', [edited], copy, limits);
    const [, file, name = ''] = /^failed (.*)\t(.*)$/m.exec(textOf(logOf(copy))) ?? [];
    if (file === undefined)
      return { ...result, evidence: { reachedFrom: tests?.map((test) => this.inRepository(test)) } };
    this.lastKillers.set(place, file);
    return { ...result, evidence: { killedBy: { file: this.inRepository(file), name: name || file } } };
  }

  private inOrder(tests: readonly string[], source: string, lastKiller?: string): string[] {
    const { likely, rest } = likeliestFirst(source, tests, (test) =>
      this.task.touched.has(this.inRepository(test)),
    );
    return [...likely, ...rest].sort((a, b) => Number(b === lastKiller) - Number(a === lastKiller));
  }

  private inRepository(test: string): string {
    const { root, directory } = this.task.project;
    return posix.normalize(fromRoot(root, join(directory, test)));
  }

  private run(plan: Plan, edited: readonly SourceFile[], copy: Copy, limits: Limits): Promise<CommandResult> {
    const file = join(copy.scratch, 'plan');
    writeFileSync(file, (typeof plan === 'string' ? [plan] : ['only', ...plan]).join('\n'));
    rmSync(logOf(copy), { force: true });
    const program = ['perl', assetPath('runtime', 'perl', 'prove.pl'), file, logOf(copy)].map(quoteForShell);
    return copy.run(proveCommand(this.task.project, program.join(' ')) as TestCommand, edited, limits);
  }
}

const logOf = ({ scratch }: Copy): string => join(scratch, 'log');

/** For each probe, the test files during which it fired. */
function readHits(log: string): Map<string, Set<string>> {
  const hits = new Map<string, Set<string>>();
  let test = '';
  for (const line of log.split('\n')) {
    if (line.startsWith('test ')) test = line.slice('test '.length);
    else hits.set(line, (hits.get(line) ?? new Set<string>()).add(test));
  }
  return hits;
}

export const prove: CopyRunner = {
  name: 'prove',
  detect: ({ directory }) => testsIn(directory) !== undefined,
  open: (task) => new ProveHarness(task),
};
