import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { Copy } from '../../../model/harness.js';
import type { Mutant } from '../../../model/mutant.js';
import type { SourceFile } from '../../../model/source.js';
import { shareOut } from '../../../system/concurrency.js';
import { groupBy } from '../../../system/group-by.js';
import { readTree } from '../../common/tree/read-tree.js';
import { buildFlags, runGo, type GoPackage } from '../project/packages.js';
import { goEnv } from '../project/toolchain.js';
import { Overlay } from './overlay.js';
import { Switchboard, SwitchedFile, type GoSwitch } from './switched-file.js';

export { listPackages, type GoPackage } from '../project/packages.js';
export { TRACING, type GoSwitch } from './switched-file.js';

/** Holds a switch's number. Unset, empty or 0, the binary behaves as the original. */
export const SWITCH_VARIABLE = 'MUTAGATE_GO_SWITCH';
export const BINARY_ENDING = process.platform === 'win32' ? '.test.exe' : '.test';
const MOST_LINKERS = 8;

export interface SwitchRequest {
  /** Nothing in it is changed. */
  copy: Copy;
  /** All of the project's, from `listPackages`. */
  packages: readonly GoPackage[];
  /** Those whose test binaries are wanted. Each must have a test file, if only among `extraFiles`. */
  tested: readonly GoPackage[];
  mutants: readonly Mutant[];
  /** The mutants' files. */
  sources: readonly SourceFile[];
  /** Files that only this build sees, new or in place of others. Paths are from the repository's root. */
  extraFiles?: readonly Pick<SourceFile, 'path' | 'text'>[];
  /** Where the binaries and the overlay go: outside the repository, as `copy.scratch` is. It is created. */
  folder: string;
  timeMs: number;
  /** Past so many characters of copied functions in a package, the next mutants go into a further build. */
  batchSize?: number;
}

export interface SwitchedBuild {
  /** By package. One is to be started in its package's folder. */
  binaries: Map<GoPackage, string>;
  /** By a switch's `batch`. The first is `binaries`. */
  batches: Map<GoPackage, string>[];
  /** A mutant that is neither here nor in `rejected` can run only as a text edit. */
  switches: ReadonlyMap<Mutant, GoSwitch>;
  /** What the compiler says against each mutant that it rejects. */
  rejected: ReadonlyMap<Mutant, string>;
  /** The go command's output, if a binary could not be built for a reason other than a mutant. */
  failure?: string;
}

/** The compiler names every error and not only ten, and no time goes into what only a debugger needs. */
function speedFlags(mutated: readonly GoPackage[]): string[] {
  const own = goEnv().GOFLAGS ?? '';
  return [
    ...(own.includes('-gcflags')
      ? []
      : mutated.map(({ importPath }) => `-gcflags=${importPath}=-e -dwarf=false`)),
    ...linkFlags(),
  ];
}

export const linkFlags = (): string[] => (goEnv().GOFLAGS?.includes('-ldflags') ? [] : ['-ldflags=-s -w']);

/**
 * Builds test binaries that hold all the mutants, each behind a switch.
 *
 * For a whole process, set `SWITCH_VARIABLE` to the switch's `number`. Within a process, test code calls what each package
 * of `mutants` exports in a build with `extraFiles` (see runtime/switches.go):
 *
 *     MutagateTickLimit = 1 << 20 // past so many calls and loop rounds, a mutant panics with MutagateEndless{}
 *     MutagateSwitch(7)           // calls that start from now on run mutant 7; the count starts anew
 *     MutagateSwitch(0)           // the original again, which is never counted
 *
 * A closure keeps the code of the call that made it. Constants and the values of package-level variables have no switches.
 */
export async function buildSwitched(request: SwitchRequest): Promise<SwitchedBuild> {
  const { copy, packages, tested, mutants, sources, extraFiles = [], folder } = request;
  const deadline = Date.now() + request.timeMs;
  const board = new Switchboard(request.batchSize ?? Infinity);
  const byFile = groupBy(mutants, ({ file }) => file);
  const mutated = packages.filter(({ files }) => files.some((path) => byFile.has(path)));
  const files: SwitchedFile[] = [];
  for (const source of sources) {
    const own = byFile.get(source.path);
    if (own && mutated.some((each) => each.files.includes(source.path)))
      files.push(new SwitchedFile(source, await readTree('go', source.text), own, board));
  }
  const overlay = new Overlay(folder, copy.project, files);
  for (const each of mutated) overlay.addRuntime(each, board, extraFiles.length > 0);
  for (const file of extraFiles) overlay.write(file);

  const flags = ['-c', '-vet=off', `-overlay=${overlay.path}`, ...speedFlags(mutated), ...buildFlags(copy)];
  const batches: Map<GoPackage, string>[] = [];
  let failure: string | undefined;
  const lastBatch = [...board.switches.values()].reduce((last, { batch }) => Math.max(last, batch), 0);
  for (let batch = 0; batch <= lastBatch && failure === undefined; batch++) {
    const isIn = (mutant: Mutant): boolean => board.switches.get(mutant)?.batch === batch;
    const owners = mutated.filter((each) => each.files.some((path) => byFile.get(path)?.some(isIn)));
    const wanted = tested.filter(
      ({ links }) => batch === 0 || owners.some(({ importPath }) => links.has(importPath)),
    );
    const binaries = new Map(
      wanted.map((each, at) => [each, join(folder, `${batch}-${at}-${each.name}${BINARY_ENDING}`)]),
    );
    const compile: Compile = (each) =>
      runGo(
        copy,
        ['test', ...flags, '-o', binaries.get(each) ?? '', each.importPath],
        Math.max(1, deadline - Date.now()),
      );
    overlay.load(batch);
    failure = await compileAll(wanted, owners, compile, overlay);
    if (failure === undefined) batches.push(binaries);
  }
  return {
    binaries: batches[0] ?? new Map<GoPackage, string>(),
    batches,
    switches: board.switches,
    rejected: board.rejected,
    failure,
  };
}

type Compile = (tested: GoPackage) => ReturnType<typeof runGo>;

/** The mutated packages' own tests go first, one by one, since their errors change the overlay. Returns what failed. */
async function compileAll(
  wanted: readonly GoPackage[],
  mutated: readonly GoPackage[],
  compile: Compile,
  overlay: Overlay,
): Promise<string | undefined> {
  const oneByOne = async (packages: readonly GoPackage[]): Promise<string | undefined> => {
    for (const each of packages) {
      // Each round takes switches out, so the rounds come to an end.
      for (let result = await compile(each); !result.isOk; result = await compile(each))
        if (!overlay.mend(result.output)) return result.output;
    }
    return undefined;
  };
  const failure = await oneByOne(wanted.filter((each) => mutated.includes(each)));
  if (failure !== undefined) return failure;
  const failed: GoPackage[] = [];
  const importers = wanted.filter((each) => !mutated.includes(each));
  await shareOut(
    importers,
    Array.from({ length: Math.min(availableParallelism(), MOST_LINKERS) }),
    async (each) => {
      if (failed.length > 0 || !(await compile(each)).isOk) failed.push(each);
    },
  );
  return oneByOne(failed);
}
