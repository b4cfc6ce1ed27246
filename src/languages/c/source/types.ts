import { withoutParentheses } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { isCpp, rootOf } from './read.js';

/** As much of a type as its text tells. An array and an iterator count as pointers. */
export type Kind = 'void' | 'bool' | 'number' | 'pointer' | 'reference' | 'text' | 'container' | 'unknown';

const NUMBER =
  /^(?:(?:std::)?(?:u?int(?:_least|_fast)?\d+_t|s?size_t|ptrdiff_t|u?int(?:ptr|max)_t|off_t|time_t)|[iuf](?:8|16|32|64)|(?:(?:unsigned|signed|long|short|int|char|float|double)\s*)+)$/;
const TEXT = /^(?:std::)?(?:w?string|string_view|basic_string<.*)$|^QString$/s;
const CONTAINER =
  /^(?:std::)?(?:vector|deque|list|(?:unordered_)?(?:multi)?(?:map|set)|optional|unique_ptr|shared_ptr|function|span)\s*<.*>$/s;
const GIVES_POINTER =
  /^(?:c?r?(?:begin|end)|data|c_str|str(?:r?chr|str|pbrk|dup)|mem(?:r?chr|cpy)|(?:lower|upper)_bound|find_if|now)$/;
const GIVES_TEXT = /^(?:to_string|substr|str|string|what)$/;
const DECLARING = [
  'declaration',
  'parameter_declaration',
  'optional_parameter_declaration',
  'field_declaration',
  'function_definition',
  'for_range_loop',
];

/** The declarator and those within it, down to the name. */
export function layersOf(declarator: Node | undefined): Node[] {
  const inner = declarator?.is('reference_declarator', 'parenthesized_declarator')
    ? declarator.named.at(-1)
    : declarator?.field('declarator');
  return declarator ? [declarator, ...layersOf(inner)] : [];
}

export function kindOfType(type = ''): Kind {
  if (type === 'void') return 'void';
  if (/^(?:bool|_Bool)$/.test(type)) return 'bool';
  if (NUMBER.test(type)) return 'number';
  if (TEXT.test(type)) return 'text';
  if (/iterator$|time_point\b/.test(type)) return 'pointer';
  return CONTAINER.test(type) ? 'container' : 'unknown';
}

/** Of what a function or lambda returns. A constructor's is `void`. */
export function returnKind(owner: Node | undefined): Kind {
  const layers = layersOf(owner?.field('declarator'));
  const trailing = layers.flatMap((each) => each.child('trailing_return_type')?.named ?? [])[0];
  const written = trailing ?? layers.find((each) => each.is('operator_cast'));
  if (!owner) return 'unknown';
  if (written) {
    const marks = written.field('declarator')?.type ?? '';
    if (/pointer|reference/.test(marks)) return marks.includes('pointer') ? 'pointer' : 'reference';
    return kindOfType(written.field('type')?.text);
  }
  if (layers.some((each) => each.is('reference_declarator'))) return 'reference';
  if (layers.some((each) => each.is('pointer_declarator'))) return 'pointer';
  const type = owner.field('type');
  if (type) return kindOfType(type.text);
  const isSpecial =
    owner.is('function_definition') &&
    isCpp(owner) &&
    !/\boperator\b|^[A-Z\d_]+\s*\(/.test(layers[0]?.text ?? '');
  return isSpecial ? 'void' : 'unknown';
}

interface Declared {
  declarator: Node;
  scope: Node | undefined;
}

const indexes = new WeakMap<Node, Map<string, Declared[]>>();

function indexOf(root: Node): Map<string, Declared[]> {
  const index = new Map<string, Declared[]>();
  for (const node of root.subtree().filter((each) => each.is(...DECLARING))) {
    for (const declarator of node.fields('declarator')) {
      const name = layersOf(declarator).at(-1)?.text.split('::').at(-1) ?? '';
      if (!index.has(name)) index.set(name, []);
      index.get(name)?.push({ declarator, scope: node.closest('function_definition') });
    }
  }
  indexes.set(root, index);
  return index;
}

/** The declarator of a variable, field or function: the nearest before it in its function, else one outside any. */
export function declaratorOf(name: Node): Node | undefined {
  const root = rootOf(name);
  const all = (indexes.get(root) ?? indexOf(root)).get(name.text) ?? [];
  const scope = name.is('field_identifier') ? undefined : name.closest('function_definition');
  const local = all.findLast((each) => scope && each.scope === scope && each.declarator.start <= name.start);
  const isOuter = ({ scope: own, declarator }: Declared): boolean =>
    !own && !declarator.closest('parameter_list');
  return (local ?? all.find(isOuter))?.declarator;
}

function declaredKind(name: Node, depth: number): Kind {
  const declarator = declaratorOf(name);
  if (layersOf(declarator).some((each) => each.is('pointer_declarator', 'array_declarator')))
    return 'pointer';
  const type = declarator?.parent?.field('type')?.text;
  const value = declarator?.field('value');
  return type === 'auto' && value ? kindOf(value, depth + 1) : kindOfType(type);
}

const DEEPEST = 40;

export function kindOf(expression: Node, depth = 0): Kind {
  const node = withoutParentheses(expression);
  if (depth > DEEPEST) return 'unknown';
  if (node.is('string_literal', 'concatenated_string', 'raw_string_literal'))
    return isCpp(node) ? 'text' : 'pointer';
  if (node.is('user_defined_literal') && node.text.includes('"')) return 'text';
  if (node.is('number_literal', 'sizeof_expression')) return 'number';
  if (node.is('identifier', 'field_identifier')) return declaredKind(node, depth);
  if (node.is('this') || (node.is('pointer_expression') && node.text.startsWith('&'))) return 'pointer';
  if (node.is('cast_expression'))
    return node.field('type')?.text.endsWith('*') ? 'pointer' : kindOfType(node.field('type')?.text);
  if (node.is('call_expression')) {
    const name = calleeNameOf(node);
    if (!name || GIVES_POINTER.test(name.text) || /^\w+_cast<[^(]*\*\s*>/.test(node.text))
      return name ? 'pointer' : 'unknown';
    return GIVES_TEXT.test(name.text) ? 'text' : declaredKind(name, depth);
  }
  if (node.is('binary_expression') && /^[-+]$/.test(node.field('operator')?.text ?? '')) {
    const [left, right] = node.named.map((each) => kindOf(each, depth + 1));
    if (left === 'text' || right === 'text') return 'text';
    return right === 'pointer' && node.field('operator')?.text === '-' ? 'number' : (left ?? 'unknown');
  }
  const inner =
    node.field('field') ??
    node.field('consequence') ??
    (node.is('update_expression') ? node.named[0] : undefined);
  return inner ? kindOf(inner, depth + 1) : 'unknown';
}

export function calleeNameOf(call: Node): Node | undefined {
  let name = call.field('function');
  for (let inner = name; inner; inner = name.field('field') ?? name.field('name')) name = inner;
  return name;
}
