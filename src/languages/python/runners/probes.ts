import type { Mutant } from '../../../model/mutant.js';
import { applyEdits, contains, type SourceFile, type Span, type TextEdit } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';
import { isDocstring } from '../syntax/off-limits.js';
import { insertBefore, isForSomePlatforms } from '../syntax/platforms.js';
import { functionAround } from '../syntax/scopes.js';

const HITS = '_mutagate_hits';

const isStatement = (node: Node): boolean =>
  node.parent?.is('block', 'module') === true && !node.is('case_clause');

/** An expression that may well not run when its statement does. */
const isLazy = ({ role, parent }: Node): boolean =>
  (role === 'body' && parent?.is('lambda') === true) ||
  (role === 'condition' && parent?.is('elif_clause') === true);

/** The statement or expression that must run for the mutant to make a difference. */
function placeOf(root: Node, { span }: Mutant): Node {
  const inner = root.around(span);
  const node = inner.is('block') ? (inner.named.find(({ end }) => end > span.start) ?? inner) : inner;
  // These make a function a generator, or a name no local, even where they never run.
  const declares = /\b(?:yield|global|nonlocal)\b/.test(root.source.slice(span.start, span.end));
  const body = declares ? functionAround(node)?.field('body') : undefined;
  const entry = body?.is('block') ? body.named.find((each) => !isDocstring(each)) : body;
  const around = [node, ...node.ancestors()];
  return entry ?? around.find((each) => isStatement(each) || isLazy(each)) ?? root;
}

/** The probes of one file. Each sets a byte in a file that all processes of the tests have mapped into memory. */
export class FileProbes {
  private readonly numbers = new Map<Node, number>();

  /** The probe numbered `loaded` is passed when the file is; the others follow it. */
  constructor(
    readonly source: SourceFile,
    readonly root: Node,
    mutants: readonly Mutant[],
    readonly loaded: number,
  ) {
    for (const place of mutants.flatMap((mutant) => [placeOf(root, mutant), this.platformOf(mutant) ?? root]))
      if (place !== root && !this.numbers.has(place)) this.numbers.set(place, this.end);
  }

  /** The first number that is not one of these. */
  get end(): number {
    return this.loaded + 1 + this.numbers.size;
  }

  of(mutant: Mutant): number {
    return this.numbers.get(placeOf(this.root, mutant)) ?? this.loaded;
  }

  /** The probe that is passed only on the platforms that the mutant's code is for. */
  ofPlatform(mutant: Mutant): number | undefined {
    const place = this.platformOf(mutant);
    return place && this.numbers.get(place);
  }

  within(span: Span): number[] {
    return [...this.numbers].flatMap(([place, number]) => (contains(span, place) ? [number] : []));
  }

  /** For code outside any function's body: the probes in the functions that name what it defines. */
  ofUsers({ span }: Mutant): number[] {
    const node = this.root.around(span);
    const owner = [node, ...node.ancestors()].findLast((each) =>
      each.is('assignment', 'function_definition'),
    );
    const name = /\w+/.exec((owner?.field('name') ?? owner?.field('left'))?.text ?? '')?.[0];
    if (name === undefined) return [];
    const users = this.root
      .subtree()
      .filter((each) => each.is('function_definition') && each.text.includes(name));
    return users.flatMap((each) => this.within(each));
  }

  instrumented(hitsFile: string): SourceFile {
    const edits = [...this.numbers].flatMap(([place, number]): TextEdit[] => {
      if (isStatement(place)) return [insertBefore(place, `${HITS}[${number}] = 1`)];
      return [
        {
          span: { start: place.start, end: place.start },
          replacement: `(${HITS}.__setitem__(${number}, 1) or (`,
        },
        { span: { start: place.end, end: place.end }, replacement: '))' },
      ];
    });
    const first = this.root.named.find((each) => !isDocstring(each) && !each.is('future_import_statement'));
    const path = `bytes.fromhex("${Buffer.from(hitsFile).toString('hex')}")`;
    const opening = `${HITS} = __import__("mmap").mmap(__import__("os").open(${path}, 2), 0); ${HITS}[${this.loaded}] = 1`;
    const all = [...(first ? [insertBefore(first, opening)] : []), ...edits];
    return { ...this.source, text: applyEdits(this.source.text, all) };
  }

  private platformOf({ span }: Mutant): Node | undefined {
    const node = this.root.around(span);
    return [node, ...node.ancestors()].find(isForSomePlatforms)?.named[0];
  }
}
