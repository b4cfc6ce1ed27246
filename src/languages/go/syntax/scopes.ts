import type { Node } from '../../common/tree/node.js';

export const FUNCTIONS = ['function_declaration', 'method_declaration', 'func_literal'];

export const statementsOf = (owner: Node): Node[] =>
  owner.child('statement_list')?.named.filter((each) => !each.is('empty_statement')) ?? [];

/** The names that a statement, clause or parameter list declares. */
function namesDeclaredBy(node: Node): Node[] {
  if (node.is('var_spec', 'const_spec', 'parameter_declaration', 'variadic_parameter_declaration'))
    return node.fields('name').filter(({ isNamed }) => isNamed);
  if (node.is('short_var_declaration', 'range_clause', 'receive_statement'))
    return node.child(':=') ? (node.field('left')?.named ?? []) : [];
  const isGroup = node.is(
    'var_declaration',
    'var_spec_list',
    'const_declaration',
    'parameter_list',
    'for_clause',
    'labeled_statement',
  );
  return isGroup ? node.named.flatMap(namesDeclaredBy) : [];
}

type Scope = Map<string, { name: Node; from: number }>;

/** What the node's children declare, and from where on. The first holds: a later `:=` only assigns. */
const scopeOf = perNode((owner): Scope => {
  const scope: Scope = new Map();
  const enclosing = owner.is('statement_list') ? owner.parent?.parent : undefined;
  const parameters = enclosing?.is(...FUNCTIONS) ? scopeOf(enclosing) : undefined;
  for (const child of owner.is('parameter_list', 'labeled_statement') ? [] : owner.named) {
    const names =
      child.role === 'alias'
        ? child.named
        : child.is('function_declaration')
          ? child.fields('name')
          : namesDeclaredBy(child);
    for (const name of names) {
      if (!scope.has(name.text) && !parameters?.has(name.text))
        scope.set(name.text, { name, from: owner.parent ? child.end : 0 });
    }
  }
  return scope;
});

/** The identifier in this file that declares what the word means at a node. */
export function declarationOf(node: Node, word = node.text): Node | undefined {
  for (let owner = node.parent; owner; owner = owner.parent) {
    const found = scopeOf(owner).get(word);
    // The `x` on the right of `switch x := x.(type)` is the outer one.
    const isOwnSubject = found?.name.parent?.role === 'alias' && node.start < (owner.child('{')?.start ?? 0);
    if (found && (found.name === node || (found.from <= node.start && !isOwnSubject))) return found.name;
  }
  return undefined;
}

export const rootOf = (node: Node): Node => node.ancestors().at(-1) ?? node;

/** Works something out once for each node. */
export function perNode<Value>(find: (node: Node) => Value): (node: Node) => Value {
  const known = new WeakMap<Node, Value>();
  return (node) => {
    if (!known.has(node)) known.set(node, find(node));
    return known.get(node) as Value;
  };
}
