import type { Node } from '../../common/tree/node.js';

/** An operator's priority, and the highest that its right operand may have. */
export interface Fixity {
  priority: number;
  right: number;
}

/** SWI-Prolog's own, and those of the libraries that most programs with other operators load. */
const KNOWN: [priority: number, type: string, names: string][] = [
  [1200, 'xfx', ':- --> => ==> @'],
  [1200, 'fx', ':- ?-'],
  [1180, 'xfx', '<=>'],
  [
    1150,
    'fx',
    'dynamic discontiguous initialization meta_predicate module_transparent multifile public volatile thread_local thread_initialization table',
  ],
  [1105, 'xfy', '|'],
  [1100, 'xfy', ';'],
  [1050, 'xfy', '-> *->'],
  [1000, 'xfy', ','],
  [900, 'fy', '\\+'],
  [800, 'xfx', ':='],
  [760, 'yfx', '#<==> #==> #<== #\\/ #/\\'],
  [710, 'fy', '#\\'],
  [
    700,
    'xfx',
    '< = =.. =@= \\=@= =:= =< == =\\= > >= @< @=< @> @>= \\= \\== as is >:< :< #= #\\= #< #> #=< #>= in ins',
  ],
  [600, 'xfy', ':'],
  [500, 'yfx', '+ - /\\ \\/'],
  [450, 'xfx', '..'],
  [400, 'yfx', '* / // mod rdiv << >> rem div xor'],
  [200, 'xfx', '**'],
  [200, 'xfy', '^'],
  [200, 'fy', '- + \\'],
  [1, 'fx', '$'],
];

export const fixityOf = (priority: number, type: string): Fixity => ({
  priority,
  right: type.endsWith('y') ? priority : priority - 1,
});

export const unquoted = (atom: string): string =>
  /^'([^]*)'$/.exec(atom)?.[1]?.replaceAll('\\\\', '\\') ?? atom;

export class OperatorTable {
  readonly prefix = new Map<string, Fixity>();
  readonly infix = new Map<string, Fixity>();
  readonly postfix = new Map<string, Fixity>();

  constructor() {
    for (const [priority, type, names] of KNOWN)
      for (const name of names.split(' ')) this.define(priority, type, name);
  }

  /** Takes in each `op/3` of a directive, also among a module's exports. */
  learnFrom(directive: Node): void {
    for (const node of directive.subtree()) {
      const [priority, type, names] = node.field('name')?.text === 'op' ? node.fields('argument') : [];
      if (!priority?.is('number') || !type || !names) continue;
      const atoms = names.subtree().filter((each) => each.is('atom') && each.role !== 'left');
      for (const { text } of atoms) this.define(Number(priority.text), type.text, unquoted(text));
    }
  }

  private define(priority: number, type: string, name: string): void {
    const table = type.length === 3 ? this.infix : type.startsWith('f') ? this.prefix : this.postfix;
    if (priority === 0) table.delete(name);
    else table.set(name, fixityOf(priority, type));
  }
}
