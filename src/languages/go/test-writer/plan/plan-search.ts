import type { Finding } from '../../../../model/finding.js';
import type { Mutant } from '../../../../model/mutant.js';
import { contains } from '../../../../model/source.js';
import { declarationOf } from '../../syntax/scopes.js';
import type { Harm } from '../read/harm.js';
import { isExported } from '../read/imports.js';
import { literalsIn, MAY_OVERFLOW, withoutImports } from '../read/literals.js';
import { targetsOf, type GoFunction, type Outline } from '../read/outline.js';
import type { TestFile } from '../read/test-files.js';
import type { Plan, Task } from '../protocol.js';
import { ProbedFile } from './probed-file.js';
import type { Surface } from './registry.js';
import { standInsFor } from './stand-ins.js';

const MOST_MUTANTS = 10;
const MOST_ENTRIES = 16;
const MOST_WORDS = 1_500;
/** Each mutant is a copy of its function, and all must be compiled within the budget. */
const MOST_COPIED_CHARACTERS = 600_000;

interface Target {
  finding: Finding;
  /** In the probed text. */
  mutant: Mutant;
  blocks: number[];
  home: GoFunction;
  isStandIn: boolean;
}

/** What the search in one package compiles, and what it is told. */
export class SearchPlan {
  readonly surface: Surface;
  readonly files: Map<string, ProbedFile>;
  readonly targets: Target[] = [];
  /** The unexported names that the package's tests use. */
  private readonly tested: ReadonlySet<string>;

  constructor(
    private readonly outline: Outline,
    private readonly tests: readonly TestFile[],
    private readonly harm: Harm,
    wanted: readonly { finding: Finding; mutants: readonly Mutant[] }[],
    watchesComparisons: boolean,
  ) {
    const inside = tests.filter((file) => !file.isExternal && file.tests.length > 0);
    this.tested = new Set(inside.flatMap(({ words }) => [...words]));
    const functions = outline.functions.filter(
      ({ name, owner = '', file }) =>
        !/^(?:init|main|_)$/.test(name) && !harm.names.has(name) && !harm.names.has(owner) && !file.hasFaults,
    );
    this.surface = {
      functions,
      harmful: harm.names,
      seesUnexported: inside.length > 0 || tests.length === 0,
    };
    const huge = new Set(
      outline.constants.filter(({ spec }) => MAY_OVERFLOW.test(spec.text)).map(({ name }) => name),
    );
    const probing = {
      count: 0,
      entries: functions,
      isUnfit: (name: string) => !watchesComparisons || huge.has(name),
    };
    this.files = new Map(
      outline.files.map((file) => [file.source.path, new ProbedFile(file, harm.placesIn(file), probing)]),
    );

    // Every finding gets its first mutant in before any gets its second.
    let copied = 0;
    for (let turn = 0; turn < MOST_MUTANTS; turn++) {
      for (const { finding, mutants } of wanted) {
        const added =
          copied < MOST_COPIED_CHARACTERS ? this.targetsFor(mutants[turn], finding, turn === 0) : [];
        for (const { home } of added) copied += home.node.end - home.node.start;
        this.targets.push(...added);
      }
    }
  }

  /** `numberOf` gives a mutant's switch, if it got one. */
  toPlan(
    numberOf: (mutant: Mutant) => number | undefined,
    reserved: readonly string[],
  ): Omit<Plan, 'timeMs' | 'seed'> {
    const switched = this.targets.filter(({ mutant }) => numberOf(mutant) !== undefined);
    const tasks = [...new Set(switched.map(({ finding }) => finding))].map((finding) => {
      const own = switched.filter((target) => target.finding === finding) as [Target, ...Target[]];
      const mutants = own.map(({ mutant, blocks, isStandIn }) => ({
        id: mutant.id,
        number: numberOf(mutant) ?? 0,
        blocks,
        isStandIn,
      }));
      return { ...this.cluesFor(own[0]), finding: finding.id, mutants };
    });
    const texts = [...this.outline.files, ...this.tests].map(({ source }) => withoutImports(source.text));
    return {
      tasks,
      words: literalsIn(texts.join('\n')).words.slice(0, MOST_WORDS),
      getters: this.getters(),
      harmless: [...this.harm.harmless],
      private: [
        ...this.surface.functions.filter((each) => this.isTested(each)).map(({ key }) => key),
        ...this.outline.types.map(({ name }) => name).filter((name) => this.tested.has(name)),
      ],
      reserved,
    };
  }

  private targetsFor(mutant: Mutant | undefined, finding: Finding, isShown: boolean): Target[] {
    const homeOf = ({ file, span }: Mutant): GoFunction | undefined =>
      this.outline.functions.find((each) => each.file.source.path === file && contains(each.node, span));
    // The proof of a top-level mutant takes a build of its own.
    if (!mutant || (!homeOf(mutant) && !isShown)) return [];
    return (homeOf(mutant) ? [mutant] : standInsFor(mutant, this.outline, this.harm.names)).flatMap(
      (each) => {
        const [home, file] = [homeOf(each), this.files.get(each.file)];
        const isBlock = home?.file.source.text[each.span.start] === '{' && each.span.end > each.span.start;
        const blocks = file?.blocksAround(each.span.start + Number(isBlock)) ?? [];
        const moved = file?.move(each);
        return home && moved && blocks.length > 0
          ? { finding, mutant: moved, blocks, home, isStandIn: each !== mutant }
          : [];
      },
    );
  }

  private isTested({ name, owner }: GoFunction): boolean {
    return (
      this.tested.has(name) &&
      (owner === undefined || isExported(owner) || !isExported(name) || this.tested.has(owner))
    );
  }

  private cluesFor({ home, mutant }: Target): Omit<Task, 'finding' | 'mutants'> {
    const { functions, constants, variables } = this.outline;
    const callers = new Set([home]);
    for (const callee of callers) {
      const holders = variables.filter(({ spec }) => spec.text.includes(callee.name)).map(({ name }) => name);
      const names = callee.owner && !isExported(callee.owner) ? [callee.name, callee.owner] : [callee.name];
      for (const each of functions)
        if ([...names, ...holders].some((name) => each.mentions.has(name))) callers.add(each);
    }
    const entries = [...callers].filter(
      (each) => this.surface.functions.includes(each) && (isExported(each.name) || this.isTested(each)),
    );
    const near = [
      home,
      ...functions.filter(({ name }) => home.mentions.has(name)).slice(0, 6),
      ...[...callers].slice(1, 4),
    ];
    const used = [...constants, ...variables].filter(({ name }) =>
      near.some(({ mentions }) => mentions.has(name)),
    );
    const code = [
      mutant.replacement,
      home.node.text,
      ...used.map(({ spec }) => spec.text.slice(0, 2_000)),
      ...near.map(({ node }) => node.text),
    ];
    return {
      entries: entries.slice(0, MOST_ENTRIES).map(({ key }) => key),
      lastResort: isExported(home.name) ? '' : home.key,
      region: this.files.get(mutant.file)?.blocksIn(home.node) ?? [],
      ...literalsIn(code.join('\n')),
    };
  }

  /** The names under which every method only reads. */
  private getters(): string[] {
    const { functions } = this.outline;
    const writes = ({ node }: GoFunction): boolean =>
      node
        .subtree()
        .some(
          (each) =>
            each.is('<-') ||
            targetsOf(each).some((target) => !target.is('identifier') || !declarationOf(target)),
        );
    const changing = new Set(functions.filter(writes).map(({ name }) => name));
    for (const name of changing)
      for (const each of functions) if (each.mentions.has(name)) changing.add(each.name);
    return functions
      .filter(({ owner, name, parameters }) => owner && parameters.length === 1 && isExported(name))
      .filter(
        ({ name, mentions }) =>
          /^(?:Len|Size|Count)$/.test(name) ||
          !(changing.has(name) || ['delete', 'clear', 'copy'].some((each) => mentions.has(each))),
      )
      .map(({ name }) => name)
      .filter((name) => !/^(?:Close|Flush|Next|Pop|Read|Reset|Scan|Stop|Take|Wait|Clone|Copy)/.test(name));
  }
}
