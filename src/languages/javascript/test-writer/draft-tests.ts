import type { DraftTest, SearchRequest } from '../../../model/test-writer.js';
import { isComponent } from '../syntax/dialect.js';
import { Modules } from './modules.js';
import { capturingTestFile, searchableSource } from './overlays.js';
import { Planner, type Plan, type Quarry } from './plan-search.js';
import { runSearch, type Catch } from './run-search.js';
import { TestHomes, type Home } from './test-homes.js';
import { FileWriter } from './write-test.js';

/** A finding that the first test file gives no way into is tried in the next. */
const MOST_HOMES = 2;

/** Searches for inputs that tell the findings' mutants from the original, and writes each as a test. */
export async function draftTests(request: SearchRequest): Promise<DraftTest[]> {
  const { project, session, files } = request;
  const modules = new Modules(project.root, files);
  const planner = new Planner(request, modules);
  const quarries = quarriesOf(request);
  const testHomes = new TestHomes(request, modules, await session.testFiles());
  const homes = new Map<Quarry, Home[]>();
  for (const quarry of quarries) homes.set(quarry, await testHomes.homesFor(quarry.source, quarry.mutants));
  const sources = [...new Set(quarries.map(({ source }) => source))].map((source): [string, string] => [
    source.path,
    searchableSource(source, files.indexOf(source), planner.switchesIn(source)),
  ]);

  const catches: Catch[] = [];
  for (let round = 0; round < MOST_HOMES && Date.now() < request.deadline; round++) {
    const open = quarries.filter((quarry) => !catches.some((each) => each.quarry === quarry));
    const homeOf = (quarry: Quarry): Home | undefined => homes.get(quarry)?.[round];
    const plans = [...new Set(open.flatMap((quarry) => homeOf(quarry) ?? []))]
      .map((home) =>
        planner.plan(
          home,
          open.filter((quarry) => homeOf(quarry) === home),
        ),
      )
      .filter(({ entries }) => entries.length > 0);
    if (plans.length === 0) break;
    await session.overlay(new Map([...sources, ...plans.map(overlayFor)]));
    catches.push(...(await runSearch(plans, request)));
  }
  catches.sort((a, b) => quarries.indexOf(a.quarry) - quarries.indexOf(b.quarry));
  return writeTests(catches, request, modules);
}

function quarriesOf({ findings, files, mutants }: SearchRequest): Quarry[] {
  const byId = new Map(mutants.map((mutant) => [mutant.id, mutant]));
  return findings.flatMap((finding) => {
    const source = files.find(({ path }) => path === finding.file);
    // The search calls functions, and a component's code is reached by mounting it.
    if (!source || isComponent(source.path)) return [];
    return [{ finding, source, mutants: finding.mutants.flatMap((id) => byId.get(id) ?? []) }];
  });
}

function overlayFor({ home: { file }, doors }: Plan): [string, string] {
  const callees = doors.flatMap((door) => ('callee' in door ? door.callee : []));
  return [file.source.path, capturingTestFile(file, callees)];
}

function writeTests(
  catches: readonly Catch[],
  { mutants, runner }: SearchRequest,
  modules: Modules,
): DraftTest[] {
  const writers = new Map<Home, FileWriter>();
  return catches.flatMap(({ quarry, plan: { home, doors }, witnesses }) => {
    const writer = writers.get(home) ?? new FileWriter(home, modules, runner);
    writers.set(home, writer);
    return witnesses.flatMap((witness) => {
      const door = doors[witness.entry];
      if (!door || !writer.canWrite(witness)) return [];
      const killed = witness.kills.flatMap((number) => mutants[number] ?? []);
      const { knownInput } = witness;
      return [
        {
          ...writer.write(witness, door, killed),
          finding: quarry.finding.id,
          kills: killed.map(({ id }) => id),
          knownInput,
        },
      ];
    });
  });
}
