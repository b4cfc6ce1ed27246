import type { Branch } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';

/** The clauses of an `if`, `guard` or `while` that are plain truth values. */
export const testsOf = ({ children }: Node): Node[] =>
  children.filter(
    (each, at) =>
      !each.is('availability_condition') &&
      [children[at - 1], children[at + 1]].every((side) => !side || side.is(',')),
  );

export function branch(node: Node): Branch | undefined {
  if (node.is('ternary_expression')) {
    const condition = node.field('condition');
    return (
      condition && {
        kind: 'choice',
        condition,
        then: node.field('if_true'),
        otherwise: node.field('if_false'),
      }
    );
  }
  if (node.is('where_clause')) {
    const condition = node.parent?.is('for_statement') ? node.named.at(-1) : undefined;
    return condition && { kind: 'if', condition, then: node.parent?.child('block') };
  }
  const clauses = node.child('clauses');
  if (!clauses || clauses.children.every((each) => each.is('availability_condition'))) return undefined;
  const condition = (clauses.children.length === 1 && testsOf(clauses)[0]) || clauses;
  const [then, otherwise] = node.children.filter((each) => each.is('block', 'if_statement'));
  if (node.is('guard_statement')) return { kind: 'if', condition, then, isInverted: true };
  if (node.is('if_statement')) return { kind: 'if', condition, then, otherwise };
  return { kind: 'loop', condition, then: node.is('while_statement') ? then : undefined };
}

/** `while true`, after which a function needs no `return`. */
export const isEndless = (node: Node | undefined): boolean =>
  node?.is('while_statement', 'repeat_while_statement') === true && node.child('clauses')?.text === 'true';

export function force(condition: Node, value: boolean): string | undefined {
  const { text, children, parent } = condition;
  if (isEndless(parent?.parent) && parent?.is('clauses')) return undefined;
  // What the clauses bind is used further on.
  if (condition.is('clauses') && testsOf(condition).length < (children.length + 1) / 2)
    return value ? undefined : `${text}, false`;
  // A closure must go on naming its last argument.
  if (!/\$\d/.test(text) || condition.is('clauses') || /\b(?:try|await)\b/.test(text)) return `${value}`;
  return `(${value} ${value ? '||' : '&&'} (${text}))`;
}
