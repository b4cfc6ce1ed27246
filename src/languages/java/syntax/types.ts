import { withoutParentheses } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { annotationsOf, FIELDS, TYPE_DECLARATIONS } from './shapes.js';

/** `other` is known to be no number, so that a `+` beside it joins texts. */
type Kind = 'number' | 'char' | 'other' | undefined;

const NUMBER_TYPE = /^(?:byte|short|int|long|float|double|Byte|Short|Integer|Long|Float|Double)$/;
const NUMBER_NAME =
  /(?:^|_)(?:length|size|count|index|offset|ordinal|hash_code|amount|total|sum|width|height|millis|nanos|seconds|(?:int|long|double)_value|index_of)$/i;
const WORD_START = /(?<=[a-z\d])(?=[A-Z])|(?=[A-Z][a-z])/g;
const TEXT_NAME =
  /(?:string|name|message|text|path|prefix|suffix|separator|url|uri|label|title|description|format|trim|case|join|replace|repeat|valueOf)$/i;
const EMPTY_VALUES: Record<string, string[]> = {
  boolean: ['false', 'true'],
  Boolean: ['false', 'true'],
  byte: ['0'],
  short: ['0'],
  int: ['0'],
  long: ['0'],
  float: ['0'],
  double: ['0'],
  char: ["'\\0'"],
  Byte: ['0'],
  Short: ['0'],
  Integer: ['0'],
  Long: ['0L'],
  Float: ['0f'],
  Double: ['0d'],
  Character: ["'\\0'"],
  String: ['""'],
  CharSequence: ['""'],
};
/** By the package that the type must come from. */
const EMPTY_CONTAINERS: Record<string, [home: string, value: string]> = {
  Optional: ['java.util', 'Optional.empty()'],
  OptionalInt: ['java.util', 'OptionalInt.empty()'],
  OptionalLong: ['java.util', 'OptionalLong.empty()'],
  OptionalDouble: ['java.util', 'OptionalDouble.empty()'],
  Stream: ['java.util.stream', 'Stream.empty()'],
  Iterable: ['java.lang', 'java.util.Collections.emptyList()'],
  Collection: ['java.util', 'java.util.Collections.emptyList()'],
  List: ['java.util', 'java.util.Collections.emptyList()'],
  Set: ['java.util', 'java.util.Collections.emptySet()'],
  Map: ['java.util', 'java.util.Collections.emptyMap()'],
};
const ZERO = /^0(?:\.0*)?[LlFfDd]?$/;
const EMPTY_ALREADY = /^(?:(?:[\w.]+\.)?(?:<.*>)?(?:empty\w*|of)\(\)|new \w*(?:List|Set|Map)(?:<.*>)?\(\))$/;

/** The plainest values that the method could return. */
export function emptyValuesOf(method: Node, returned?: Node): string[] {
  const type = method.field('type')?.text.replace(/<[^]*>/, '') ?? 'void';
  if (type === 'void') return [];
  const name = method.field('dimensions') ? '' : type;
  const [home, container] = Object.hasOwn(EMPTY_CONTAINERS, name) ? (EMPTY_CONTAINERS[name] ?? []) : [];
  const isImported =
    home === 'java.lang' || [name, '*'].some((last) => method.source.includes(`import ${home}.${last};`));
  const plain = Object.hasOwn(EMPTY_VALUES, name) ? EMPTY_VALUES[name] : undefined;
  const values = plain ?? (container && isImported ? [container] : undefined);
  if (values) return returned && (plain ? ZERO : EMPTY_ALREADY).test(returned.text) ? [] : values;
  return annotationsOf(method).some((each) => /^No[nt]null$/i.test(each)) ? [] : ['null'];
}

/** Whether a `+` or `+=` adds numbers, as far as this file tells. */
export function addsNumbers(operation: Node): boolean {
  const sides = ['left', 'right'].map((side) => kindOf(operation.field(side)));
  if (sides.includes('other')) return false;
  if (sides.every(Boolean) || (sides[0] && operation.is('assignment_expression'))) return true;
  const wanted = kindWantedOf(operation);
  if (wanted) return wanted !== 'other';
  return !sides.includes('char') && (sides.includes('number') || !isArgument(operation));
}

export const isNumber = (expression: Node): boolean => kindOf(expression) === 'number';

const isArgument = (node: Node): boolean => node.parent?.is('argument_list') === true;

const kinds = new WeakMap<Node, Kind>();

function kindOf(expression: Node | undefined): Kind {
  if (!expression) return undefined;
  if (!kinds.has(expression)) {
    // A variable's own name may occur in the value that gives it its type.
    kinds.set(expression, undefined);
    kinds.set(expression, inferKind(withoutParentheses(expression)));
  }
  return kinds.get(expression);
}

function inferKind(node: Node): Kind {
  if (/_(?:integer|floating_point)_literal$/.test(node.type)) return 'number';
  switch (node.type) {
    case 'character_literal':
      return 'char';
    case 'string_literal':
    case 'null_literal':
    case 'this':
      return 'other';
    case 'unary_expression':
    case 'update_expression':
      return 'number';
    case 'cast_expression':
    case 'object_creation_expression':
      return kindOfType(node.field('type')?.text);
    case 'ternary_expression':
      return kindOf(node.field('consequence')) ?? kindOf(node.field('alternative'));
    case 'binary_expression':
      return node.field('operator')?.text === '+' ? kindOfSum(node) : 'number';
    case 'array_access': {
      const array = node.field('array');
      return kindOfType(array && declarationOf(array)?.field('type')?.text.replaceAll('[]', ''));
    }
    default:
      return kindOfNamed(node);
  }
}

function kindOfSum(sum: Node): Kind {
  // A long chain leans to the left, and would overflow the stack.
  const terms: Kind[] = [];
  let rest: Node | undefined = sum;
  for (; rest?.is('binary_expression') && rest.field('operator')?.text === '+'; rest = rest.field('left')) {
    terms.push(kindOf(rest.field('right')));
    if (terms.at(-1) === 'other') return 'other';
  }
  terms.push(kindOf(rest));
  return terms.includes('other') ? 'other' : terms.every(Boolean) ? 'number' : undefined;
}

function kindOfNamed(node: Node): Kind {
  const declaration = declarationOf(node);
  const type = declaration?.field('type')?.text;
  if (type === 'var') return kindOf(declaration?.field('declarator')?.field('value'));
  if (type !== undefined) return kindOfType(type);
  const name = (node.field('name') ?? node.field('field') ?? node).text;
  if (node.field('object')?.text === 'Math' || NUMBER_NAME.test(name.replace(WORD_START, '_')))
    return 'number';
  return name === 'charAt' ? 'char' : TEXT_NAME.test(name) ? 'other' : undefined;
}

function kindOfType(type: string | undefined): Kind {
  if (type === undefined || type === 'var') return undefined;
  return NUMBER_TYPE.test(type) ? 'number' : /^(?:char|Character)$/.test(type) ? 'char' : 'other';
}

/** What the place of a sum says of it. */
function kindWantedOf(sum: Node): Kind {
  let node = sum;
  while (node.parent?.is('parenthesized_expression', 'ternary_expression')) node = node.parent;
  const { parent } = node;
  const ofType = (type?: string): Kind =>
    /^(?:Object|[A-Z])$/.test(type ?? '') ? undefined : kindOfType(type);
  if (parent?.is('return_statement'))
    return ofType(parent.closest('method_declaration', 'lambda_expression')?.field('type')?.text);
  if (parent?.is('variable_declarator')) return ofType(parent.parent?.field('type')?.text);
  if (parent?.is('assignment_expression')) return kindOf(parent.field('left'));
  if (parent?.is('array_access')) return 'number';
  if (!parent?.is('binary_expression')) return undefined;
  if (parent.field('operator')?.text !== '+') return 'number';
  return kindOf(parent) ?? kindWantedOf(parent);
}

/** What declares the variable, field or method that the expression names, if that is in this file. */
function declarationOf(use: Node): Node | undefined {
  const name = (use.field('name') ?? use.field('field') ?? use).text;
  const receiver = use.field('object');
  if (receiver && !receiver.is('this')) return undefined;
  const declares = (each: Node): boolean =>
    [each, ...each.fields('declarator')].some((part) => part.field('name')?.text === name);
  const types = use.is('method_invocation')
    ? ['method_declaration']
    : receiver
      ? FIELDS
      : [...FIELDS, 'local_variable_declaration', 'formal_parameter', 'resource'];
  for (const scope of use.ancestors()) {
    if (scope.is('enhanced_for_statement') && use.is('identifier') && declares(scope)) return scope;
    const parameters = scope.field('parameters');
    if (scope.is('lambda_expression') && parameters?.subtree().some(({ text }) => text === name))
      return parameters.named.find(declares);
    const isRecord = scope.is(...TYPE_DECLARATIONS);
    const found =
      parameters?.named.find((each) => (isRecord || each.is(...types)) && declares(each)) ??
      scope.children.find((each) => each.is(...types) && declares(each));
    if (found) return found;
  }
  return undefined;
}
