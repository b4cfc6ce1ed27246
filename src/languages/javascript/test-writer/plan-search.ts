import { join } from 'node:path';
import type { Finding } from '../../../model/finding.js';
import { isUndetected, type TestedMutant } from '../../../model/mutant.js';
import type { Switch } from '../../../model/runner.js';
import type { SourceFile } from '../../../model/source.js';
import type { SearchRequest } from '../../../model/test-writer.js';
import type { Entry, Task } from '../runtime/search/protocol.js';
import { cluesIn } from './clues.js';
import { UseGraph } from './leads.js';
import type { Modules } from './modules.js';
import { methodsOf, parametersOf } from './signature.js';
import type { CallSite } from './test-file.js';
import type { Home } from './test-homes.js';

/** How a test names an entry: as the test file already does, or as an export of a source file. */
export type Door = { callee: string } | { source: string; path: string[] };

/** A finding, with what the search needs to know of it. */
export interface Quarry {
  finding: Finding;
  source: SourceFile;
  mutants: TestedMutant[];
}

/** What one test file's worker is asked. */
export interface Plan {
  home: Home;
  /** By the same numbers. The test file's own callees come first. */
  entries: Entry[];
  doors: Door[];
  tasks: { quarry: Quarry; task: Omit<Task, 'timeMs'> }[];
}

/** Works out from the source where the search can enter the code, and with what. */
export class Planner {
  private readonly graphs = new Map<string, UseGraph>();
  private readonly numbers: Map<TestedMutant, number>;

  constructor(
    private readonly request: SearchRequest,
    private readonly modules: Modules,
  ) {
    this.numbers = new Map(request.mutants.map((mutant, number) => [mutant, number]));
  }

  /** The killed mutants' too: their hits show which way a call went. */
  switchesIn({ path }: SourceFile): (Switch & { mutant: TestedMutant })[] {
    return [...this.numbers]
      .filter(
        ([{ file, verdict }]) =>
          file === path && verdict.status !== 'Ignored' && verdict.status !== 'CompileError',
      )
      .map(([mutant, number]) => ({ mutant, number }));
  }

  plan(home: Home, quarries: readonly Quarry[]): Plan {
    const plan: Plan = { home, entries: [], doors: [], tasks: [] };
    for (const site of new Map(home.file.calls.map((call) => [call.callee, call])).values()) {
      plan.doors.push({ callee: site.callee });
      plan.entries.push(this.entryAt(site, home));
    }
    for (const quarry of quarries) plan.tasks.push({ quarry, task: this.taskFor(quarry, plan) });
    return plan;
  }

  private entryAt({ specifier, path }: CallSite, { file }: Home): Entry {
    const [name, member] = path;
    const owner =
      path.length > 2 ? undefined : this.modules.follow(file.source.path, { specifier, name }, 'value');
    const declared = owner && (member === undefined ? owner.path : methodsOf(owner.path).get(member));
    const parameters = owner && declared && parametersOf({ ...owner, path: declared }, this.modules);
    return { module: file.specifiers.indexOf(specifier), path, parameters };
  }

  private taskFor({ source, mutants }: Quarry, { entries, doors }: Plan): Omit<Task, 'timeMs'> {
    const graph = this.graphOf(source);
    const module = join(this.request.project.root, source.path);
    const leads = (graph?.leadsTo(mutants) ?? []).map(({ path, declaration }) => {
      const known = entries.findIndex(
        (entry) => entry.module === module && entry.path.join() === path.join(),
      );
      if (known !== -1) return known;
      doors.push({ source: source.path, path });
      return (
        entries.push({
          module,
          path,
          parameters: parametersOf({ file: source.path, path: declaration }, this.modules),
        }) - 1
      );
    });
    const switches = this.switchesIn(source);
    const others = switches.filter(
      ({ mutant }) => isUndetected(mutant.verdict.status) && !mutants.includes(mutant),
    );
    return {
      leads,
      targets: mutants.flatMap((mutant) => this.numbers.get(mutant) ?? []),
      bystanders: others.map(({ number }) => number),
      source: this.request.files.indexOf(source),
      switches: switches.map(({ number }) => number),
      clues: cluesIn(graph?.surroundingsOf(mutants) ?? [], mutants),
    };
  }

  private graphOf({ path }: SourceFile): UseGraph | undefined {
    const outline = this.modules.outline(path);
    if (outline && !this.graphs.has(path)) this.graphs.set(path, new UseGraph(outline));
    return this.graphs.get(path);
  }
}
