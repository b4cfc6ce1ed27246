import type { Mutant } from '../../../model/mutant.js';
import { contains, insertion, type Span, type TextEdit } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';
import { FUNCTIONS } from '../syntax/scopes.js';

/** The part of the source, with edits that don't overlap. Those at one place keep their order. */
export function edited(source: string, { start, end }: Span, edits: readonly TextEdit[]): string {
  let text = '';
  let at = start;
  for (const { span, replacement } of edits.toSorted((a, b) => a.span.start - b.span.start)) {
    text += source.slice(at, span.start) + replacement;
    at = span.end;
  }
  return text + source.slice(at, end);
}

/** One of a file's outermost functions. Each of its mutants is a whole copy of it, to which it hands the call on. */
export class SwitchedFunction {
  readonly body: Node;
  private readonly ticks: TextEdit[];

  /** `number` is its own among all of a build's functions. */
  constructor(
    readonly node: Node,
    readonly number: number,
  ) {
    this.body = node.field('body') as Node;
    const tick = `mutagateTick(${number});`;
    this.ticks = [
      insertion(this.body.start + 1, tick),
      ...this.body.subtree().flatMap((each) => {
        if (each.is('goto_statement')) return [insertion(each.start, tick)];
        return each.is('block') && each.parent?.is('for_statement') ? [insertion(each.start + 1, tick)] : [];
      }),
    ];
  }

  /** `recover` works only in the function that was deferred, and a directive holds for only one function. */
  static canHandOn(node: Node): boolean {
    const own = node.field('body')?.subtree((each) => each.is('func_literal'));
    const before = node.parent?.named.findLast(({ end }) => end <= node.start)?.end ?? node.start;
    return (
      own?.every((each) => each.field('function')?.text !== 'recover') === true &&
      !/^\/\/go:(?!noinline|generate|fix)/m.test(node.source.slice(before, node.start)) &&
      !namesIn(node.field('type_parameters')).includes('_')
    );
  }

  /** Gives each parameter a name, and calls the copy whose switch is on. It adds no line. */
  dispatch(copies: readonly [switchNumber: number, name: string][]): TextEdit[] {
    const edits: TextEdit[] = [];
    const pass = (list: Node | undefined): string[] =>
      (list?.named ?? []).flatMap((parameter) => {
        const names = parameter.fields('name').filter(({ isNamed }) => isNamed);
        return (names.length > 0 ? names : [undefined]).map((name) => {
          const dots = parameter.is('variadic_parameter_declaration') ? '...' : '';
          if (name && name.text !== '_') return name.text + dots;
          const made = `mutagateArgument${edits.length}`;
          edits.push(name ? { span: name.span, replacement: made } : insertion(parameter.start, `${made} `));
          return made + dots;
        });
      });
    const receiver = pass(this.node.field('receiver'))
      .map((name) => `${name}.`)
      .join('');
    const types = namesIn(this.node.field('type_parameters')).join(', ');
    const rest = `${types && `[${types}]`}(${pass(this.node.field('parameters')).join(', ')})`;
    const hasResult = !/^(?:\(\s*\))?$/.test(this.node.field('result')?.text ?? '');
    const cases = copies.map(([number, name]) => {
      const call = receiver + name + rest;
      return `case ${number}: ${hasResult ? `return ${call}` : `${call}; return`};`;
    });
    return [...edits, insertion(this.body.start + 1, `switch mutagateOn { ${cases.join(' ')} };`)];
  }

  mutatedCopy(name: string, { span, replacement }: Mutant): string {
    // The brace of an emptied loop or body stays, and with it the count.
    const kept = Number(replacement.startsWith('{') && this.node.source[span.start] === '{');
    const edit = { span: { start: span.start + kept, end: span.end }, replacement: replacement.slice(kept) };
    const ticks = this.ticks.filter(({ span: { start } }) => start <= edit.span.start || start > span.end);
    return this.copy(name, [...ticks, edit]);
  }

  /** The copy that notes which of the places it passes. */
  tracedCopy(name: string, probes: ReadonlyMap<Node, number>): string {
    const edits = [...probes]
      .sort(([a], [b]) => Number(isCondition(a)) - Number(isCondition(b)) || b.end - a.end)
      .flatMap(([place, probe]) => {
        const hit = `mutagateHit(${probe})`;
        if (isCondition(place))
          return [insertion(place.start, `(${hit} == 0 && (`), insertion(place.end, '))')];
        return [insertion(place.start + Number(isBlock(place)), `${hit};`)];
      });
    return this.copy(name, [...this.ticks, ...edits]);
  }

  /** A block, statement or condition that has always started when the edit makes a difference. */
  placeOf({ span, replacement }: Mutant): Node {
    const first = this.body.around({ start: span.start, end: span.start + 1 });
    const holds = (node: Node): boolean => contains(node, span);
    const place = [first, ...first.ancestors()].find((node) => {
      if (isBlock(node)) return holds(node) && (node.start < span.start || replacement.startsWith('{'));
      return isCondition(node) ? holds(node) : node.parent?.is('statement_list') && !isJumpedTo(node);
    });
    return place && contains(this.body, place) ? place : this.body;
  }

  private copy(name: string, edits: readonly TextEdit[]): string {
    const { node, body } = this;
    const signature = (node.field('type_parameters') ?? node.field('parameters') ?? body).start;
    const rest = edited(node.source, { start: signature, end: body.end }, edits);
    return `//go:noinline\nfunc ${node.field('receiver')?.text ?? ''} ${name}${rest}\n`;
  }
}

const namesIn = (list: Node | undefined): string[] =>
  (list?.named ?? [])
    .flatMap((each) => each.fields('name').filter(({ isNamed }) => isNamed))
    .map(({ text }) => text);

const isBlock = (node: Node): boolean => node.is('block');

/** What may be skipped although its statement runs: the test of an `else if` or a tagless case, or what follows `&&` or `||`. */
function isCondition({ role, parent }: Node): boolean {
  if (role === 'condition') return parent?.role === 'alternative';
  if (role === 'right') return parent?.child('&&', '||') !== undefined && !parent.closest('const_spec');
  const owner = parent?.role === 'value' ? parent.parent : undefined;
  return owner?.is('expression_case') === true && !owner.parent?.field('value');
}

/** A `goto` would pass over a probe before the label. */
const isJumpedTo = (statement: Node): boolean =>
  statement.is('labeled_statement') && /\bgoto\b/.test(statement.closest(...FUNCTIONS)?.text ?? '');
