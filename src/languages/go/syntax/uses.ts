import { contains, type TextEdit } from '../../../model/source.js';
import type { Node } from '../../common/tree/node.js';
import { declarationOf, FUNCTIONS, perNode, rootOf } from './scopes.js';

/** Something that Go refuses to compile unless it is used. */
export interface Needed {
  kind: 'variable' | 'import' | 'label';
  name: string;
  declaration?: Node;
  uses: Node[];
}

function isOnlyAssigned({ parent: list }: Node): boolean {
  const owner = list?.role === 'left' || list?.role === 'alias' ? list.parent : undefined;
  return list?.is('expression_list') === true && (owner?.child('=', ':=') ?? false) !== false;
}

/** The `a` of `T{a: 1}` names a field, whatever variable has that name. */
const isFieldKey = ({ parent: element }: Node): boolean =>
  element?.role === 'key' && !element.parent?.parent?.parent?.field('type')?.is('map_type');

const isLocalVariable = (name: Node): boolean =>
  !name.parent?.is(
    'parameter_declaration',
    'variadic_parameter_declaration',
    'const_spec',
    'function_declaration',
  ) && name.closest(...FUNCTIONS) !== undefined;

/** For each use in the file, what it keeps alive. */
const usesIn = perNode((root): Map<Node, Needed> => {
  const nodes = root.subtree();
  // A package's name is nearly always a part of its path.
  const imports = nodes
    .filter((node) => node.is('import_spec'))
    .map((spec) => (spec.field('name') ?? spec).text.replaceAll('-', ''));
  const needed = new Map<Node | string, Needed>();
  const found = new Map<Node, Needed>();
  const note = (use: Node, kind: Needed['kind'], key: Node | string, declaration?: Node): void => {
    const entry = needed.get(key) ?? { kind, name: use.text, declaration, uses: [] };
    entry.uses.push(use);
    needed.set(key, entry);
    found.set(use, entry);
  };
  for (const node of nodes) {
    if (node.is('package_identifier') && node.parent?.is('qualified_type')) note(node, 'import', node.text);
    if (node.is('label_name') && node.role !== 'label') {
      const labels = node.closest(...FUNCTIONS)?.subtree() ?? [];
      const label = labels.find((each) => each.role === 'label' && each.text === node.text);
      if (label) note(node, 'label', label, label);
    }
    if (!node.is('identifier') || node.role === 'name' || isOnlyAssigned(node) || isFieldKey(node)) continue;
    const declaration = declarationOf(node);
    if (declaration && isLocalVariable(declaration)) note(node, 'variable', declaration, declaration);
    const isQualifier = !declaration && node.parent?.is('selector_expression');
    if (isQualifier && imports.some((each) => each.includes(node.text))) note(node, 'import', node.text);
  }
  return found;
});

/** What an edit leaves declared and unused. `node` is any node of the file. */
export function orphansOf({ span, replacement }: TextEdit, node: Node): Needed[] {
  const root = rootOf(node);
  const uses = usesIn(root);
  const inside = root.around(span).subtree((each) => each.end <= span.start || each.start >= span.end);
  const code = replacement.replace(
    /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|`[^`]*`|\/\/.*|\/\*[^]*?\*\//g,
    '',
  );
  const kept = new Set(code.match(/(?<![.\p{L}\d_])[\p{L}_][\p{L}\d_]*/gu));
  return [...new Set(inside.flatMap((each) => uses.get(each) ?? []))].filter(
    ({ name, declaration, uses: all }) =>
      !kept.has(name) &&
      !(declaration && contains(span, declaration)) &&
      all.every((use) => contains(span, use)),
  );
}
