import { copyFileSync, existsSync, linkSync, rmSync, writeFileSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import type { CommandResult, Copy, Limits } from '../../../model/harness.js';
import type { TestCommand } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import { quoteForShell } from '../../../system/shell.js';
import { textOf } from '../../common/projects.js';
import { buildFlags, type GoPackage } from '../project/packages.js';
import { goEnv } from '../project/toolchain.js';
import { BINARY_ENDING, linkFlags, SWITCH_VARIABLE } from '../schemata/index.js';

export interface Start {
  /** Which switch is on; 0 for none. */
  number: number;
  /** Which build has that switch. */
  batch?: number;
  /** A mutant that is past both so many calls and loop rounds and so much time is taken for endless. */
  leash?: { ticks: number; graceMs: number };
  flags?: string[];
  /** Files on the disk, which the binary was not built from. */
  edited?: readonly SourceFile[];
}

export interface Outcome extends CommandResult {
  probes: Set<number>;
  /** By a function's counter: at least half of its calls and loop rounds, where they were many. */
  ticks: Map<number, number>;
  endless?: 'loop' | 'recursion';
}

/** The user's flags that `go test` hands to the binary, and that can change a verdict. */
const PASSED_ON = /(?<!\S)--?(?:test\.)?(short(?:=\w+)?|(?:parallel|cpu)[= ][\d,]+)(?!\S)/g;

export const namePattern = (tests: Iterable<string>): string => `^(${[...tests].join('|')})$`;

/** The top-level tests that the output says have failed. */
export const failedTests = (output: string): string[] =>
  [...output.matchAll(/--- FAIL: ([^\s/]+) \(/g)].map(([, name = '']) => name);

/** Starts a test binary as `go test` would. With no time limit of its own, Go itself sees a deadlock at once. */
function commandFor(binary: string, tested: GoPackage, copy: Copy, flags: readonly string[]): TestCommand {
  const { GOFLAGS = '', GOROOT } = goEnv();
  const own = [...`${GOFLAGS} ${copy.project.command ?? ''}`.matchAll(PASSED_ON)].map(
    ([, flag = '']) => `-test.${flag.replace(' ', '=')}`,
  );
  const words = [binary, '-test.paniconexit0', ...own, ...flags];
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  return {
    command: words.map(quoteForShell).join(' '),
    directory: join(copy.project.root, tested.folder),
    env: GOROOT ? { [path]: [join(GOROOT, 'bin'), process.env[path]].join(delimiter) } : {},
  };
}

/** Builds a package's tests from the copy's files as they are, and runs them all. */
export function plainCommand(tested: GoPackage, copy: Copy): TestCommand {
  const binary = join(copy.scratch, `${tested.name}${BINARY_ENDING}`);
  const build = ['go', 'test', '-c', '-vet=off', ...linkFlags(), ...buildFlags(copy), '-o', binary, '.'];
  return {
    // Under `go test`, `t.Deadline` has a time, and a deadlock is a hang.
    ...commandFor(binary, tested, copy, ['-test.failfast', '-test.timeout=24h']),
    build: build.map(quoteForShell).join(' '),
  };
}

/** A package's tests, built with switches. */
export class TestBinary {
  constructor(
    private readonly tested: GoPackage,
    private readonly paths: readonly (string | undefined)[],
  ) {}

  async run(
    copy: Copy,
    { number, batch = 0, leash, flags = [], edited = [] }: Start,
    limits: Limits,
  ): Promise<Outcome> {
    const binary = linkInto(copy, this.paths[batch] ?? '');
    const notesFile = `${binary}.notes`;
    const order = [number, notesFile, leash?.ticks ?? 0, `${Math.ceil(leash?.graceMs ?? 0)}ms`].join('\n');
    rmSync(notesFile, { force: true });
    writeFileSync(`${binary}.switch`, order);
    const command = commandFor(binary, this.tested, copy, flags);
    const result = await copy.run(
      { ...command, env: { ...command.env, [SWITCH_VARIABLE]: order } },
      edited,
      limits,
    );

    const outcome: Outcome = { ...result, probes: new Set(), ticks: new Map() };
    for (const [kind, what, count] of textOf(notesFile)
      .split('\n')
      .map((line) => line.split(' '))) {
      const key = Number(what);
      if (kind === 'hit') outcome.probes.add(key);
      if (kind === 'ticks') outcome.ticks.set(key, Math.max(outcome.ticks.get(key) ?? 0, Number(count)));
      if (kind === 'endless') outcome.endless = what as Outcome['endless'];
    }
    return outcome;
  }
}

/** Each copy has the binary under a path of its own, beside which its switch is written. */
function linkInto({ scratch }: Copy, binary: string): string {
  const own = join(scratch, `${basename(dirname(binary))}-${basename(binary)}`);
  if (existsSync(own)) return own;
  try {
    linkSync(binary, own);
  } catch {
    copyFileSync(binary, own);
  }
  return own;
}
