import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { debuglog } from 'node:util';
import type { Copy } from '../../../model/harness.js';
import { assetPath } from '../../../system/assets.js';
import { textOf } from '../../common/projects.js';
import { buildSwitched, type GoPackage, type SwitchedBuild } from '../schemata/index.js';
import type { SearchPlan } from './plan/plan-search.js';
import { ENGINE_FOLDER, fakeFilesOf, probeFunctionsOf, registryOf, SEARCH_TEST } from './plan/registry.js';
import type { FoundTest, Plan, SearchEvent } from './protocol.js';
import type { Dependencies } from './read/dependencies.js';
import type { Fakes } from './read/fakes.js';
import type { Outline } from './read/outline.js';
import { onlyTests, runBinary, type Binary } from './run-binary.js';

const REGISTRY_FILE = 'mutagate_search_test.go';
const MOST_STARTS = 6;
const SHORTEST_SEARCH_MS = 150;
/** The engine keeps its own time. This is for when it can't. */
const OVERTIME_MS = 500;

export interface Subject {
  copy: Copy;
  packages: readonly GoPackage[];
  tested: GoPackage;
  outline: Outline;
  dependencies: Dependencies;
  fakes: Record<'internal' | 'external', Fakes>;
  /** The names that a test's variables must not hide. */
  reserved: readonly string[];
  plan(watchesComparisons: boolean): SearchPlan;
}

export interface Found {
  tests: FoundTest[];
  harmless: string[];
}

/** Builds the package with the engine, records its tests, and searches. What is left until `deadline` is for the proof. */
export async function searchPackage(subject: Subject, deadline: number): Promise<Found> {
  const { copy, tested } = subject;
  const folder = mkdtempSync(join(copy.scratch, 'search-'));
  try {
    const start = Date.now();
    const { plan, build } = await buildSearch(subject, folder, deadline);
    const path = build?.binaries.get(tested);
    if (!build || !path) return { tests: [], harmless: [] };
    const buildMs = Date.now() - start;
    const binary = { path, copy, tested };
    const seeds = join(folder, 'seeds');
    // The proof's build is smaller, and finds the dependencies compiled. It also runs a file of the tests.
    const timeLeft = (): number => deadline - Date.now();
    if (tested.testFiles.length > 0)
      await runBinary(
        binary,
        ['-test.short', '-test.parallel=1'],
        { MUTAGATE_RECORD: seeds },
        timeLeft() / 8,
      );
    const proofMs = 0.8 * buildMs + (Date.now() - start - buildMs) + 0.15 * timeLeft();
    const end = deadline - Math.min(proofMs, 0.7 * timeLeft());
    debuglog('mutagate')(
      '%s: built in %d ms, with %d ms to search',
      tested.importPath,
      buildMs,
      Math.round(end - Date.now()),
    );
    const tasks = plan.toPlan((mutant) => build.switches.get(mutant)?.number, subject.reserved);
    return await runEngine(binary, tasks, { folder, seeds }, end);
  } finally {
    rmSync(folder, { recursive: true, force: true });
    await copy.restore([]);
  }
}

/** Without types, a probe or an entry of the registry may not compile. The second try goes without those. */
async function buildSearch(
  subject: Subject,
  folder: string,
  deadline: number,
): Promise<{ plan: SearchPlan; build?: SwitchedBuild }> {
  const { copy, packages, tested, outline, fakes } = subject;
  const engine = assetPath('runtime', 'go', 'search');
  let plan = subject.plan(true);
  let registry = registryOf(tested, outline, plan.surface, subject.dependencies);
  for (let tries = 0; tries < 2 && plan.targets.length > 0; tries++) {
    const mutants = plan.targets.map(({ mutant }) => mutant);
    const sources = [...plan.files.values()].map(({ source }) => source);
    const extraFiles = [
      ...sources.filter(({ path }) => !mutants.some(({ file }) => file === path)),
      ...readdirSync(engine).map((name) => ({
        path: posix.join(tested.folder, ENGINE_FOLDER, name),
        text: textOf(engine, name),
      })),
      { path: posix.join(tested.folder, 'mutagate_probes.go'), text: probeFunctionsOf(tested) },
      { path: posix.join(tested.folder, REGISTRY_FILE), text: registry },
      ...(tries === 0 ? fakeFilesOf(tested, fakes) : []),
    ];
    const timeMs = deadline - Date.now();
    const build = await buildSwitched({
      copy,
      packages,
      tested: [tested],
      mutants,
      sources,
      extraFiles,
      folder,
      timeMs,
    });
    if (build.failure === undefined) return { plan, build };
    debuglog('mutagate')('the search in %s does not build: %s', tested.importPath, build.failure);
    const blamed = [...build.failure.matchAll(/mutagate_search_test\.go:(\d+)/g)].map(([, line]) =>
      Number(line),
    );
    registry = registry
      .split('\n')
      .filter((_, at) => !blamed.includes(at + 1))
      .join('\n');
    if (blamed.length === 0 || build.failure.includes('mutagateCompare')) plan = subject.plan(false);
  }
  return { plan };
}

/** A fatal error or too much memory ends the process. The next one goes on without the finding that it was at. */
async function runEngine(
  binary: Binary,
  plan: Omit<Plan, 'timeMs' | 'seed'>,
  { folder, seeds }: { folder: string; seeds: string },
  end: number,
): Promise<Found> {
  const found: Found = { tests: [], harmless: [] };
  let { tasks } = plan;
  for (
    let seed = 1;
    seed <= MOST_STARTS && tasks.length > 0 && end - Date.now() > SHORTEST_SEARCH_MS;
    seed++
  ) {
    const timeMs = Math.floor(end - Date.now());
    const variables = {
      MUTAGATE_PLAN: join(folder, 'plan.json'),
      MUTAGATE_EVENTS: join(folder, `events-${seed}`),
      MUTAGATE_SEEDS: seeds,
    };
    writeFileSync(variables.MUTAGATE_PLAN, JSON.stringify({ ...plan, tasks, timeMs, seed } satisfies Plan));
    const { exitCode, output } = await runBinary(
      binary,
      [onlyTests([SEARCH_TEST])],
      variables,
      timeMs + OVERTIME_MS,
    );
    const lines = textOf(folder, `events-${seed}`).split('\n').slice(0, -1);
    const events = lines.map((line) => JSON.parse(line) as SearchEvent);
    found.tests.push(...events.flatMap(({ test }) => test ?? []));
    found.harmless.push(...events.flatMap(({ harmless }) => harmless ?? []));
    const culprit = events.findLast(({ working }) => working)?.working;
    if (exitCode !== 0) debuglog('mutagate')('the search ended at %s: %s', culprit, output.slice(0, 1_500));
    if (exitCode === 0 || culprit === undefined) break;
    tasks = tasks.filter(
      ({ finding }) => finding !== culprit && !found.tests.some((test) => test.finding === finding),
    );
  }
  return found;
}
