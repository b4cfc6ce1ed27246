import type { Copy, Task } from '../../../model/harness.js';
import type { TestRef } from '../../../model/mutant.js';
import { RunnerUnfit } from '../../../model/runner.js';
import { isForOtherBuilds } from '../project/constraints.js';
import { buildSwitched, listPackages, type GoPackage, type SwitchedBuild } from '../schemata/index.js';
import { TestBinary } from './binary.js';
import { Clues } from './clues.js';
import { Suite } from './suite.js';

/** The compiler's memory grows with a package's size. This much is about 100,000 lines. */
const BATCH_SIZE = 3_000_000;

export interface Prepared {
  packages: GoPackage[];
  build: SwitchedBuild;
  /** Those that import a mutated package, or may build one. */
  suites: Suite[];
  refOf: (suite: Suite, test: string) => TestRef;
  isForOtherBuilds: (path: string) => boolean;
}

/** Finds the tests that may see the mutants, and builds them into `folder`. */
export async function prepare(task: Task, copy: Copy, folder: string, timeMs: number): Promise<Prepared> {
  const { mutants, sources, project } = task;
  const packages = await listPackages(copy, timeMs);
  if (packages.length === 0) throw new RunnerUnfit('`go list` names no package');
  const clues = new Clues(copy.home.root, packages);
  const mutated = packages.filter(({ files }) => files.some((path) => sources.has(path)));
  const tested = packages.filter(
    (each) =>
      each.testFiles.length > 0 &&
      (mutated.some(({ importPath }) => each.links.has(importPath)) ||
        (mutated.length > 0 && clues.mayBuildPrograms(each))),
  );
  const build = await buildSwitched({
    copy,
    packages,
    tested,
    mutants,
    sources: [...sources.values()],
    folder,
    timeMs,
    batchSize: BATCH_SIZE,
  });
  if (build.failure !== undefined) {
    const line = build.failure.split('\n').find((each) => !each.startsWith('#')) ?? '';
    throw new RunnerUnfit(`the tests don't build with switches (${line.trim().slice(0, 200)})`);
  }
  const suites = tested.map(
    (each) =>
      new Suite(
        each,
        new TestBinary(
          each,
          build.batches.map((binaries) => binaries.get(each)),
        ),
        clues.mayShareState(each),
        clues.mayWriteBesideSources(each),
      ),
  );
  const files = new Map(tested.map((each) => [each, clues.filesOfTests(each)]));
  return {
    packages,
    build,
    suites,
    refOf: ({ tested: owner }, name) => ({
      file: files.get(owner)?.get(name) ?? owner.testFiles[0] ?? '',
      name,
    }),
    // `go list` passes over a folder in which no file is for this build.
    isForOtherBuilds: (path) => {
      const source = sources.get(path);
      if (packages.some(({ files: built }) => built.includes(path))) return false;
      return (
        packages.some(({ otherFiles }) => otherFiles.includes(path)) ||
        (!!source && isForOtherBuilds(source, project))
      );
    },
  };
}
