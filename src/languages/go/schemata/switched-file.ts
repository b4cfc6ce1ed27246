import { posix } from 'node:path';
import type { Mutant } from '../../../model/mutant.js';
import { contains, overlaps, type SourceFile } from '../../../model/source.js';
import type { Node, Tree } from '../../common/tree/node.js';
import { FUNCTIONS } from '../syntax/scopes.js';
import { orphansOf } from '../syntax/uses.js';
import { edited, SwitchedFunction } from './functions.js';

/** The switch that runs the traced copy of each function. */
export const TRACING = -1;

export interface GoSwitch {
  /** Turns the mutant on. Above 0. */
  number: number;
  /** What a trace notes when the mutant's place is reached. */
  probe: number;
  /** Under which a trace counts the calls and loop rounds of the mutant's function. */
  counter: number;
  /** Which of the builds has it. */
  batch: number;
}

/** What the files of one build share. */
export class Switchboard {
  readonly switches = new Map<Mutant, GoSwitch>();
  /** With what the compiler says against each. */
  readonly rejected = new Map<Mutant, string>();
  functions = 0;
  probes = 0;
  private readonly sizes = new Map<string, number>();

  /** `batchSize` is how many characters of copies one package may get in one build. */
  constructor(private readonly batchSize: number) {}

  batchFor({ file }: Mutant, size: number): number {
    const before = this.sizes.get(posix.dirname(file)) ?? 0;
    this.sizes.set(posix.dirname(file), before + size);
    return Math.floor(before / this.batchSize);
  }
}

interface Entry {
  owner: SwitchedFunction;
  mutants: Mutant[];
  probes: Map<Node, number>;
}

const linesIn = (text: string): number => text.split('\n').length - 1;

/** A source file with its mutants behind switches. Its own lines keep their numbers; the copies follow them. */
export class SwitchedFile {
  private readonly entries = new Map<Node, Entry>();
  /** Whose code each line of the last text is. With no mutant, it is that of all of the function's switches. */
  private parts: { first: number; last: number; entry: Entry; mutant?: Mutant }[] = [];

  constructor(
    readonly file: SourceFile,
    { root, faults }: Tree,
    mutants: readonly Mutant[],
    private readonly board: Switchboard,
  ) {
    // After a line directive, the compiler's positions would not tell the copies apart.
    if (/^\/\/line |\/\*line /m.test(file.text)) return;
    const canHandOn = new Map<Node, boolean>();
    for (const mutant of mutants) {
      const inner = root.around(mutant.span);
      const node = [inner, ...inner.ancestors()].findLast((each) => each.is(...FUNCTIONS));
      const body = node?.field('body');
      if (!node || !body || !contains(body, mutant.span)) continue;
      if (!canHandOn.has(node))
        canHandOn.set(
          node,
          SwitchedFunction.canHandOn(node) && !faults.some((fault) => overlaps(fault, node)),
        );
      // The original would keep an import alive that the text edit leaves unused.
      if (canHandOn.get(node) && !orphansOf(mutant, root).some(({ kind }) => kind === 'import'))
        this.place(mutant, node);
    }
  }

  /** The first batch has all the traced copies. */
  render(batch: number): string {
    const { text: source } = this.file;
    const live = [...this.entries.values()]
      .map((entry) => ({
        entry,
        mutants: entry.mutants.filter((each) => this.board.switches.get(each)?.batch === batch),
      }))
      .filter(({ entry, mutants }) => (batch === 0 ? entry.mutants : mutants).length > 0);
    const numberOf = (mutant: Mutant): number => this.board.switches.get(mutant)?.number ?? 0;
    const tracedName = ({ owner }: Entry): string => `mutagateTraced${owner.number}`;
    const nameOf = (mutant: Mutant): string => `mutagateMutant${numberOf(mutant)}`;
    const dispatches = live.flatMap(({ entry, mutants }) =>
      entry.owner.dispatch([
        [TRACING, tracedName(entry)],
        ...mutants.map((mutant): [number, string] => [numberOf(mutant), nameOf(mutant)]),
      ]),
    );
    let text = `${edited(source, { start: 0, end: source.length }, dispatches)}\n`;
    let lines = linesIn(text);
    const append = (copy: string, entry: Entry, mutant?: Mutant): void => {
      this.parts.push({ first: lines + 1, last: (lines += linesIn(copy)), entry, mutant });
      text += copy;
    };
    this.parts = [];
    for (const { entry, mutants } of live) {
      const { owner, probes } = entry;
      const first = linesIn(source.slice(0, owner.node.start)) + 1;
      this.parts.push({ first, last: first + linesIn(owner.node.text), entry });
      append(owner.tracedCopy(tracedName(entry), probes), entry);
      for (const mutant of mutants) append(owner.mutatedCopy(nameOf(mutant), mutant), entry, mutant);
    }
    return text;
  }

  /** Takes out the switches that a compiler's error on a line of the last text is about. False if it is about none. */
  blame(line: number, message: string): boolean {
    const { switches, rejected } = this.board;
    const { entry, mutant } = this.parts.find(({ first, last }) => first <= line && line <= last) ?? {};
    if (!entry) return false;
    if (!mutant) {
      for (const each of entry.mutants.splice(0)) for (const list of [switches, rejected]) list.delete(each);
      return true;
    }
    // A syntax error may have spilled over from the copy before, so the text edit decides.
    if (switches.delete(mutant) && !message.startsWith('syntax error')) rejected.set(mutant, message);
    return true;
  }

  private place(mutant: Mutant, node: Node): void {
    const { board } = this;
    const entry: Entry = this.entries.get(node) ?? {
      owner: new SwitchedFunction(node, board.functions++),
      mutants: [],
      probes: new Map(),
    };
    const place = entry.owner.placeOf(mutant);
    const probe = entry.probes.get(place) ?? board.probes++;
    this.entries.set(node, entry);
    entry.probes.set(place, probe);
    entry.mutants.push(mutant);
    const batch = board.batchFor(mutant, node.end - node.start);
    board.switches.set(mutant, {
      number: board.switches.size + 1,
      probe,
      counter: entry.owner.number,
      batch,
    });
  }
}
