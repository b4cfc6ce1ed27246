import { lookUp } from '../../common/operators/operator.js';
import { withoutParentheses } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';

const ROUTINES = [
  'function_declaration',
  'init_declaration',
  'deinit_declaration',
  'lambda_literal',
  'computed_property',
  'computed_getter',
  'computed_setter',
  'didset_clause',
  'willset_clause',
];
const NUMBER = /^(?:U?Int\d*|Double|Float\d*|CGFloat|Decimal|TimeInterval)$/;
const JOINED_NAME =
  /(?:string|name|message|text|path|prefix|suffix|separator|url|title|description|data|joined|map|filter|sorted|[^su]s)$/i;
const COUNTED_NAME = /(?:seconds|minutes|hours|days|points|cents|millis|bytes|attempts|retries)$/i;

/** The function, accessor or closure that the node is in. */
export const routineOf = (node: Node): Node | undefined => node.closest(...ROUTINES);

/** The type that a routine returns: empty for none, undefined for a closure's. */
export function resultOf(routine: Node | undefined): string | undefined {
  if (routine?.is('lambda_literal')) return undefined;
  const isGetter = routine?.is('computed_property', 'computed_getter');
  const owner = isGetter ? routine?.closest('property_declaration', 'subscript_declaration') : routine;
  if (owner?.is('property_declaration')) return owner.child('type_annotation')?.text.replace(/^:\s*/, '');
  const arrow = owner?.children.findIndex((each) => each.is('->')) ?? -1;
  const type =
    arrow === -1
      ? ''
      : (owner?.children.slice(arrow + 1).find((each) => !each.is('type_modifiers'))?.text ?? '');
  return /^(?:Void|\(\))$/.test(type) ? '' : type;
}

/** The plainest values of a type. */
export function emptyValuesOf(type = ''): string[] {
  const outline = flatten(type);
  if (outline.includes('->')) return [];
  if (outline.endsWith('?')) return ['nil'];
  if (NUMBER.test(type)) return ['0'];
  if (/^\[[^:]*\]$|^(?:Array|Set)<>$/.test(outline)) return ['[]'];
  if (/^\[.*\]$|^Dictionary<>$/.test(outline)) return ['[:]'];
  return lookUp({ Bool: 'false true', String: '""', Data: 'Data()' }, type)?.split(' ') ?? [];
}

/** Without what stands in brackets, but for the outermost square ones. */
function flatten(type: string): string {
  const flatter = type
    .replace(/\([^()]+\)/, '_')
    .replace(/<(?:[^<>]|<>)+>/, '<>')
    .replace(/(?<!^)\[[^[\]]*\]/, '_');
  return flatter === type ? type : flatten(flatter);
}

/** Whether a `+` or `+=` joins texts or collections, as far as this file tells. */
export function joins(operation: Node): boolean {
  let whole = operation;
  while (whole.parent?.field('operator')?.text.startsWith('+')) whole = whole.parent;
  const kinds = termsOf(whole).map(kindOf);
  return kinds.includes('joined') || (kinds.includes('perhaps joined') && !kinds.includes('number'));
}

function termsOf(node: Node): Node[] {
  const sides = [node.field('left'), node.field('right')].flatMap((side) => side ?? []);
  return node.field('operator')?.text.startsWith('+') && sides.length > 0 ? sides.flatMap(termsOf) : [node];
}

function kindOf(term: Node): 'number' | 'joined' | 'perhaps joined' | undefined {
  const node = withoutParentheses(term);
  const fallback =
    node.field('if_false') ?? (node.field('operator')?.text === '??' ? node.field('right') : undefined);
  if (fallback) return kindOf(fallback);
  if (/string_literal$|^array_literal$/.test(node.type)) return 'joined';
  if (node.is('integer_literal', 'real_literal', 'binary_expression')) return 'number';
  const head = node.is('call_expression') ? node.children[0] : node;
  const name = /\w+$/.exec(head?.text ?? '')?.[0];
  if (name === undefined) return undefined;
  if (/^(?:String|Array|Data)$/.test(name)) return 'joined';
  if (NUMBER.test(name) || name === 'count') return 'number';
  const [, type, value] =
    new RegExp(String.raw`\b${name}\s*(?::\s*(?:inout\s+)?(\[|[A-Z]\w*)|=\s*(["[\d]))`).exec(node.source) ??
    [];
  const declared = type ?? value ?? '';
  if (NUMBER.test(declared) || /^\d/.test(declared)) return 'number';
  if (/^(?:["[]|String|Substring|Array|Data)$/.test(declared))
    return node.text.endsWith(']') ? undefined : 'joined';
  return JOINED_NAME.test(name) && !COUNTED_NAME.test(name) ? 'perhaps joined' : undefined;
}
