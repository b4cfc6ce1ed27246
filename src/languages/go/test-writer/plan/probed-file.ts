import type { Mutant } from '../../../../model/mutant.js';
import { contains, type SourceFile, type Span } from '../../../../model/source.js';
import type { Node } from '../../../common/tree/node.js';
import { FUNCTIONS } from '../../syntax/scopes.js';
import { MAY_OVERFLOW } from '../read/literals.js';
import type { GoFile, GoFunction } from '../read/outline.js';

const CASES = ['expression_case', 'default_case', 'type_case', 'communication_case'];
const BRANCHING = [
  'if_statement',
  'for_statement',
  'expression_switch_statement',
  'type_switch_statement',
  'select_statement',
];
const CLOCKS: Record<string, string> = {
  'time.Now': 'mutagateNow',
  'time.Since': 'mutagateSinceThen',
  'time.Until': 'mutagateUntilThen',
};
const HARMLESS_CALLS = /^(?:len|cap|u?int\d*|float\d+|byte|rune|string)$/;

interface Insertion {
  at: number;
  text: string;
  /** The expression that it opens or closes. */
  around?: Span;
}

export interface Probing {
  /** Counts the probes of all the package's files. */
  count: number;
  /** Those whose calls are recorded. */
  entries: readonly GoFunction[];
  /** Constants that a probe can't take; or all, if comparisons get no probes. */
  isUnfit: (name: string) => boolean;
}

/** A source file with the probes that guide the search, and the guards that keep it from harm. No line moves. */
export class ProbedFile {
  readonly source: SourceFile;
  /** Each probe, with the code that runs only after it. */
  private readonly blocks: (Span & { id: number })[] = [];
  private readonly insertions: Insertion[] = [];
  private readonly guards: number[] = [];

  constructor(file: GoFile, forbidden: ReadonlySet<Node>, probing: Probing) {
    const entries = new Map(probing.entries.map((each) => [each.node.field('body'), each]));
    for (const node of file.root.subtree()) {
      const start = blockStart(node);
      if (start !== undefined) {
        const end = node.parent?.is('statement_list') && !node.is('block') ? node.parent.end : node.end;
        this.blocks.push({ id: probing.count, start, end });
        this.insertions.push({ at: start, text: `mutagateBlock(${probing.count++});` });
      }
      if (forbidden.has(node)) {
        const at = node.is('block') ? node.start + 1 : node.start;
        this.guards.push(at);
        this.insertions.push({ at, text: 'mutagateForbid();' });
      }
      const entry = entries.get(node);
      if (entry?.parameters.every(({ name }) => name !== '' && name !== '_')) {
        const args = [`"${entry.key}"`, ...entry.parameters.map(({ name }) => name)].join(', ');
        this.insertions.push({
          at: node.start + 1,
          text: `if mutagateRecording() { mutagateEnter(${args}) };`,
        });
      }
      const clock = node.is('call_expression') && CLOCKS[node.field('function')?.text ?? ''];
      if (clock && node.closest(...FUNCTIONS) && file.imports.some(({ path }) => path === 'time'))
        this.wrap(node, `${clock}(`);
      if (isComparison(node, probing))
        this.wrap(
          node,
          `(mutagateCompare(${probing.count++}, ${node.field('left')?.text}, ${node.field('right')?.text}) == 0 && `,
        );
    }
    this.insertions.sort((a, b) => a.at - b.at);
    const { text } = file.source;
    const parts = this.insertions.map(
      ({ at, text: added }, index) => text.slice(this.insertions[index - 1]?.at ?? 0, at) + added,
    );
    this.source = { ...file.source, text: parts.join('') + text.slice(this.insertions.at(-1)?.at ?? 0) };
  }

  /** The probes that come before the offset whenever it is reached, outermost first. */
  blocksAround(offset: number): number[] {
    return this.blocks.filter(({ start, end }) => start <= offset && offset < end).map(({ id }) => id);
  }

  blocksIn(span: Span): number[] {
    return this.blocks.filter((block) => contains(span, block)).map(({ id }) => id);
  }

  /** The same mutant in the probed text. Undefined if it might call what it has taken a guard from. */
  move(mutant: Mutant): Mutant | undefined {
    const { span, replacement } = mutant;
    if (/\(|\bgo\b/.test(replacement) && this.guards.some((at) => span.start < at && at < span.end))
      return undefined;
    const isPart = ({ around }: Insertion): boolean => around !== undefined && contains(span, around);
    const shifted = (offset: number, goesBefore: (each: Insertion) => boolean): number =>
      this.insertions.reduce(
        (sum, each) =>
          sum + (each.at < offset || (each.at === offset && goesBefore(each)) ? each.text.length : 0),
        offset,
      );
    const start = shifted(span.start, (each) => !isPart(each));
    return { ...mutant, span: { start, end: Math.max(start, shifted(span.end, isPart)) } };
  }

  private wrap(node: Node, opening: string): void {
    this.insertions.push(
      { at: node.start, text: opening, around: node },
      { at: node.end, text: ')', around: node },
    );
  }
}

/** Blocks, cases, and the statements that follow a branch, which may have left. */
function blockStart(node: Node): number | undefined {
  if (node.is('block')) return node.start + 1;
  if (node.is(...CASES)) return node.child(':')?.end;
  if (!node.isNamed || !node.parent?.is('statement_list') || node.is('labeled_statement', 'empty_statement'))
    return undefined;
  const siblings = node.parent.named;
  const hasLabels = siblings.some((each) => each.is('labeled_statement'));
  return !hasLabels && siblings[siblings.indexOf(node) - 1]?.is(...BRANCHING) ? node.start : undefined;
}

/** The probe evaluates both sides once more, so they must have no effect. */
function isComparison(node: Node, { isUnfit }: Probing): boolean {
  if (!node.is('binary_expression') || !/^(?:[<>]=?|[=!]=)$/.test(node.field('operator')?.text ?? ''))
    return false;
  if (
    !node.closest('block') ||
    node.closest('const_spec') ||
    node.text.includes('\n') ||
    MAY_OVERFLOW.test(node.text)
  )
    return false;
  return node.named.every((side) =>
    side.subtree().every((each) => {
      if (each.is('call_expression'))
        return HARMLESS_CALLS.test(each.field('function')?.text ?? '') || /\.Len\(\)$/.test(each.text);
      if (each.is('identifier')) return !isUnfit(each.text);
      return !each.is('nil', '<-', 'func_literal', 'composite_literal', '==', '!=', '<', '>', '<=', '>=');
    }),
  );
}
