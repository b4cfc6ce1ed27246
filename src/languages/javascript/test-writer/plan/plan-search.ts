import type { Finding } from '../../../../model/finding.js';
import { isUndetected, type TestedMutant } from '../../../../model/mutant.js';
import type { Switch } from '../../../../model/runner.js';
import { LineIndex, type SourceFile } from '../../../../model/source.js';
import type { SearchRequest } from '../../../../model/test-writer.js';
import { lineNumber, type Clues, type Entry, type Setup, type Task } from '../../runtime/search/protocol.js';
import { isComponent } from '../../syntax/dialect.js';
import { parseProgram } from '../../syntax/parse.js';
import { spanOf } from '../../syntax/walk.js';
import { cluesIn, namesAround } from '../read/clues.js';
import { UseGraph } from '../read/leads.js';
import type { Modules } from '../read/modules.js';
import { methodsOf, parametersOf } from '../read/signature.js';
import { surfaceOf } from '../read/surface.js';
import { anatomiesOf, type Anatomy } from '../read/test-anatomy.js';
import type { TestFile } from '../read/test-file.js';
import type { Catalogue } from './catalogue.js';
import { TestCopy } from './test-copy.js';
import { stemOf, type Home, type TestHomes } from './test-homes.js';

/** A finding, with what the search needs to know of it. */
export interface Quarry {
  finding: Finding;
  source: SourceFile;
  mutants: TestedMutant[];
  task: Omit<Task, 'leads'>;
  leads: Entry[];
  /** The best first. */
  homes: [Home, ...Home[]];
  copies: TestCopy[];
}

const MOST_COPIES = 2;
/** Those that can spy on a method by themselves. */
const SPYING_RUNNERS = ['vitest', 'jest', 'node-test'];

/** What a test file that has to do with the code would mention. */
export const wordsOf = ({ names, strings, patterns }: Clues): string[] => [
  ...names,
  ...strings,
  ...patterns.flatMap(({ mutants, samples }) => (mutants.length > 0 ? samples : [])),
];

/** Works out from the source where the search can enter the code, and with what. */
export class Planner {
  readonly copies: TestCopy[] = [];
  private readonly graphs = new Map<string, UseGraph>();
  private readonly anatomies = new Map<TestFile, Anatomy[]>();
  private readonly numbers: Map<TestedMutant, number>;
  private readonly byId: Map<string, TestedMutant>;

  constructor(
    private readonly request: SearchRequest,
    private readonly modules: Modules,
    private readonly testHomes: TestHomes,
    private readonly catalogue: Catalogue,
  ) {
    this.numbers = new Map(request.mutants.map((mutant, number) => [mutant, number]));
    this.byId = new Map(request.mutants.map((mutant) => [mutant.id, mutant]));
  }

  /** The survivors of the file. */
  switchesIn({ path }: SourceFile): (Switch & { mutant: TestedMutant })[] {
    return [...this.numbers]
      .filter(([{ file, verdict }]) => file === path && isUndetected(verdict.status))
      .map(([mutant, number]) => ({ mutant, number }));
  }

  /** None if the project has no test file that could take or model its test. */
  async quarryOf(finding: Finding, number: number): Promise<Quarry | undefined> {
    const source = this.request.files.find(({ path }) => path === finding.file);
    const mutants = finding.mutants.flatMap((id) => this.byId.get(id) ?? []);
    const [graph, shown] = [source && this.graphOf(source), mutants[0]];
    if (!source || !graph || !shown) return undefined;
    const way = graph.wayTo(shown, parseProgram(source).root);
    const names = [...namesAround(way, mutants), stemOf(source.path)];
    const clues = cluesIn(graph.surroundingsOf(mutants), mutants, names);
    const [home, ...others] = await this.testHomes.homesFor(source, mutants, wordsOf(clues));
    if (!home) return undefined;
    const lines = new LineIndex(source.text);
    const lineAt = (offset: number): number =>
      lineNumber(this.request.files.indexOf(source), lines.position(offset).line);
    const task = {
      number,
      targets: mutants.flatMap((mutant) => this.numbers.get(mutant) ?? []),
      bystanders: this.switchesIn(source).flatMap((each) =>
        mutants.includes(each.mutant) ? [] : each.number,
      ),
      line: lineAt(shown.anchor),
      isRun: this.request.mutants.some(
        ({ file, definition, verdict }) =>
          file === shown.file && definition === shown.definition && verdict.reachedFrom?.length,
      ),
      surroundings: way.map(({ node }): [number, number] => [
        lineAt(spanOf(node).start),
        lineAt(spanOf(node).end),
      ]),
      clues,
    };
    // A component's code is reached by mounting it.
    const leads = (isComponent(source.path) ? [] : graph.leadsTo(mutants)).map(
      ({ path, declaration, isClass }) => ({
        module: this.catalogue.entered(source.path),
        path,
        isClass,
        parameters: parametersOf({ file: source.path, path: declaration }, this.modules),
      }),
    );
    const homes: Quarry['homes'] = [home, ...others];
    return { finding, source, mutants, task, leads, homes, copies: this.copiesFor(shown, homes) };
  }

  /** For a worker that is to search for these, having run those files. Its tasks' leads come first. */
  setUpFor(quarries: readonly Quarry[], files: readonly TestFile[], isWary: boolean): Setup {
    const sources = [...new Set(quarries.map(({ source }) => source))];
    return {
      kind: 'set-up',
      isWary,
      printers: ['warn', 'error', 'log'].filter(
        (name) =>
          SPYING_RUNNERS.includes(this.request.runner) &&
          sources.some(({ text }) => text.includes(`console.${name}(`)),
      ),
      modules: this.catalogue.describeModules(),
      entries: [...quarries.flatMap(({ leads }) => leads), ...files.flatMap((file) => this.entriesOf(file))],
      ...surfaceOf(sources, files, this.modules),
    };
  }

  /** What the file calls, where its source can be found. */
  private entriesOf(file: TestFile): Entry[] {
    const calls = new Map(file.calls.map((call) => [call.callee, call]));
    return [...calls.values()].flatMap(({ specifier, path }) => {
      const [name, member] = path;
      const owner =
        path.length > 2 ? undefined : this.modules.follow(file.source.path, { specifier, name }, 'value');
      const declared = owner && (member === undefined ? owner.path : methodsOf(owner.path).get(member));
      const parameters = owner && declared && parametersOf({ ...owner, path: declared }, this.modules);
      return parameters ? [{ module: this.catalogue.imported(file, specifier), path, parameters }] : [];
    });
  }

  /** The shortest tests that run the mutant; or else the code nearest to it. */
  private copiesFor(shown: TestedMutant, homes: readonly Home[]): TestCopy[] {
    const distance = ({ line }: TestedMutant): number => Math.abs(line - shown.line);
    const [nearest] = this.request.mutants
      .filter(({ file, verdict }) => file === shown.file && verdict.coveredBy?.length)
      .sort((a, b) => Number(b === shown) - Number(a === shown) || distance(a) - distance(b));
    const sizeOf = ({ statement }: Anatomy): number => statement.end - statement.start;
    const tests = homes.flatMap(({ file }) => {
      if (!this.anatomies.has(file)) this.anatomies.set(file, anatomiesOf(file));
      const covering = (nearest?.verdict.coveredBy ?? []).filter((test) => test.file === file.source.path);
      return (this.anatomies.get(file) ?? [])
        .filter(({ title }) => covering.some(({ name }) => name === title || name.endsWith(` > ${title}`)))
        .sort((a, b) => sizeOf(a) - sizeOf(b))
        .map((anatomy) => ({ file, anatomy }));
    });
    // The shortest does least, so the second is one from the middle.
    const chosen = new Set([tests[0], tests[tests.length >> 1]].flatMap((each) => each ?? []));
    return [...chosen].slice(0, MOST_COPIES).map(({ file, anatomy }) => {
      const copy =
        this.copies.find((each) => each.anatomy === anatomy) ??
        new TestCopy(this.copies.length, file, anatomy);
      return (this.copies[copy.number] = copy);
    });
  }

  private graphOf({ path }: SourceFile): UseGraph | undefined {
    const outline = this.modules.outline(path);
    if (outline && !this.graphs.has(path)) this.graphs.set(path, new UseGraph(outline));
    return this.graphs.get(path);
  }
}
