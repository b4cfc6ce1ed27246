import { Node } from '../../common/tree/node.js';

/** An expression, spread out in the text's order. */
type Item =
  | { kind: 'operand' | 'prefix' | 'effect' | 'infix'; node: Node }
  /** `? a :`, or `as` with its type. */
  | { kind: 'choice' | 'cast'; nodes: Node[] };

const INFIX =
  /^(?:(?:additive|multiplicative|comparison|equality|conjunction|disjunction|infix|nil_coalescing|range)_expression|bitwise_operation|assignment)$/;
const POSTFIX = ['call_expression', 'navigation_expression', 'postfix_expression'];

/** Swift's precedence groups, loosest first. An operator of the project's own is in the one named `default`. */
const GROUPS = [
  '= += -= *= /= %= &= |= ^= <<= >>= &+= &-= &*=',
  'choice',
  'default',
  '||',
  '&&',
  '< <= > >= == != === !== ~=',
  '??',
  'cast',
  '..< ...',
  '+ - &+ &- | ^',
  '* / % &* &',
  '<< >> &<< &>>',
].map((group) => group.split(' '));

const rankOf = (token: string): number => {
  const rank = GROUPS.findIndex((group) => group.includes(token));
  return rank === -1 ? rankOf('default') : rank;
};

export function nodeOf(type: string, children: readonly Node[], roles?: readonly string[]): Node {
  const [first, last] = [children[0] as Node, children.at(-1) as Node];
  const node = new Node(first.source, type, first.start, last.end);
  for (const [at, child] of children.entries()) node.add(child, roles ? roles[at] : child.role);
  return node;
}

/**
 * The grammar knows little of precedence: it reads `a < b && c` as `a < (b && c)`, and `a + b.c()` as `(a + b).c()`.
 * This gives each expression the shape that Swift does.
 */
export function regroup(node: Node): Node {
  const items = spread(node);
  const { role } = node;
  return Object.assign(expression(items, 0), { role });
}

function spread(node: Node): Item[] {
  const [first, ...rest] = node.children;
  const last = rest.at(-1);
  if (first && node.is('directly_assignable_expression') && !last) return spread(first);
  if (first && last && rest.length === 2 && INFIX.test(node.type))
    return [...spread(first), { kind: 'infix', node: rest[0] as Node }, ...spread(last)];
  if (first && last && rest.length === 4 && node.is('ternary_expression'))
    return [...spread(first), { kind: 'choice', nodes: rest.slice(0, 3).map(regroup) }, ...spread(last)];
  if (first && last && node.is('as_expression', 'check_expression'))
    return [...spread(first), { kind: 'cast', nodes: rest }];
  if (first && last && rest.length === 1 && node.is('try_expression', 'await_expression'))
    return [{ kind: 'effect', node: first }, ...spread(last)];
  if (first && last && rest.length === 1 && node.is('prefix_expression'))
    return [{ kind: 'prefix', node: first }, ...spread(last)];
  if (first && node.is(...POSTFIX)) {
    const items = spread(first);
    const head =
      items.at(-1)?.kind === 'operand' ? expression(items.splice(-1), 0) : expression(items.splice(0), 0);
    return [...items, { kind: 'operand', node: nodeOf(node.type, [head, ...rest.map(regroup)]) }];
  }
  for (const child of node.children.splice(0).map(regroup)) node.add(child, child.role);
  return [{ kind: 'operand', node }];
}

/** Takes from the items an expression whose operators bind at least this tightly. */
function expression(items: Item[], loosest: number): Node {
  let left = operand(items, loosest);
  for (let [next] = items; next; [next] = items) {
    const token = 'node' in next ? next.node.text : next.kind;
    const rank = rankOf(token);
    if (rank < loosest) break;
    items.shift();
    const leansRight = rank <= rankOf('choice') || token === '??';
    const right = next.kind === 'cast' ? [] : [expression(items, leansRight ? rank : rank + 1)];
    if ('node' in next)
      left = nodeOf(
        rank === 0 ? 'assignment' : 'binary_expression',
        [left, next.node, ...right],
        ['left', 'operator', 'right'],
      );
    else if (next.kind === 'cast') left = nodeOf('as_expression', [left, ...next.nodes], []);
    else
      left = nodeOf(
        'ternary_expression',
        [left, ...next.nodes, ...right],
        ['condition', '', 'if_true', '', 'if_false'],
      );
  }
  return left;
}

function operand(items: Item[], loosest: number): Node {
  const { kind, node } = items.shift() as Extract<Item, { node: Node }>;
  if (kind === 'operand') return node;
  return kind === 'effect'
    ? nodeOf('effect_expression', [node, expression(items, loosest)], [])
    : nodeOf('prefix_expression', [node, operand(items, loosest)], ['operator', 'operand']);
}
