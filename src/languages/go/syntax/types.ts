import { withoutParentheses } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { declarationOf, FUNCTIONS, perNode, rootOf } from './scopes.js';

/** As much of a type as one file's text tells. */
export type Kind = 'string' | 'integer' | 'float' | 'bool' | 'nilable' | 'composite';

const DEEPEST = 8;
const BUILT_IN: [RegExp, Kind][] = [
  [/^string$/, 'string'],
  [/^(?:u?int(?:8|16|32|64|ptr)?|byte|rune|time\.Duration)$/, 'integer'],
  [/^(?:float(?:32|64)|complex(?:64|128))$/, 'float'],
  [/^bool$/, 'bool'],
  [/^(?:error|any|io\.\w+er|context\.Context|http\.Handler)$/, 'nilable'],
  [/^time\.Time$/, 'composite'],
];
const BY_NODE: [RegExp, Kind][] = [
  [/string_literal$/, 'string'],
  [/^(?:int_literal|rune_literal|iota)$/, 'integer'],
  [/^(?:float|imaginary)_literal$/, 'float'],
  [/^(?:true|false)$/, 'bool'],
  [/^(?:pointer|slice|map|channel|function|interface)_type$/, 'nilable'],
  [/^(?:struct|array)_type$/, 'composite'],
];
const BY_CALLEE: [RegExp, Kind][] = [
  [/^(?:len|cap|copy|(?:strings|bytes|slices)\.(?:(?:Last)?Index\w*|Count|Compare))$|\.Len$/, 'integer'],
  [/^math\./, 'float'],
  [/^strings\.(?:Split|Fields)\w*$/, 'nilable'],
  [
    /^(?:fmt\.Sprint\w*|strconv\.(?:Itoa|Quote\w*|Format\w+)|strings\.\w+|(?:file)?path\.\w+|os\.Getenv|url\.\w+Escape)$|\.(?:\w*String|Error|Name|Text|Format)$/,
    'string',
  ],
];
/** The last resort, where nothing in the file gives the type. */
const NAMES_A_TEXT =
  /(?:name|prefix|suffix|path|dir|url|text|str|string|msg|message|sep|separator|indent|host|ext)$/i;
const ZEROS = { string: '""', integer: '0', float: '0', bool: 'false', nilable: 'nil' };

const pick = (table: [RegExp, Kind][], text: string): Kind | undefined =>
  table.find(([pattern]) => pattern.test(text))?.[1];

/** The types of the file's type names, fields and methods' results, by name. */
const outlineOf = perNode((root) => {
  const types = new Map<string, Node | undefined>();
  const members = new Map<string, Node | undefined>();
  for (const node of root.subtree((each) => each.is('block'))) {
    for (const { text } of node.fields('name')) {
      if (node.is('type_spec', 'type_alias')) types.set(text, node.field('type'));
      if (node.is('field_declaration')) members.set(text, node.field('type'));
      if (node.is('method_declaration', 'method_elem')) members.set(`${text}()`, resultsOf(node)[0]);
    }
  }
  return { types, members };
});

/** A function's result types, one for each value. */
export function resultsOf(owner: Node | undefined): Node[] {
  const result = owner?.field('result');
  if (!result?.is('parameter_list')) return result ? [result] : [];
  return result.named.flatMap((each) => {
    const names = each.fields('name').filter(({ isNamed }) => isNamed);
    return (names.length > 0 ? names : [each]).flatMap(() => each.field('type') ?? []);
  });
}

export const resultsAround = (node: Node): Node[] => resultsOf(node.closest(...FUNCTIONS));

/** Follows the file's own type names. */
function underlying(type: Node | undefined, depth = 0): Node | undefined {
  const name = type?.is('generic_type') ? type.field('type') : type;
  const next = name && depth < DEEPEST ? outlineOf(rootOf(name)).types.get(name.text) : undefined;
  return next ? underlying(next, depth + 1) : type;
}

export function kindOfType(type: Node | undefined): Kind | undefined {
  const base = underlying(type);
  return base && (pick(BY_NODE, base.type) ?? pick(BUILT_IN, base.text));
}

export function zeroOf(type: Node): string {
  const kind = kindOfType(type);
  return kind === undefined ? `*new(${type.text})` : kind === 'composite' ? `${type.text}{}` : ZEROS[kind];
}

/** The type, or else the value, with which a name is declared. */
function originOf(name: Node): Node | undefined {
  const owner = name.parent?.is('expression_list') ? name.parent.parent : name.parent;
  if (!owner || owner.is('variadic_parameter_declaration', 'range_clause', 'function_declaration'))
    return undefined;
  const names = (owner.field('left')?.named ?? owner.fields('name')).filter(({ isNamed }) => isNamed);
  return owner.field('type') ?? (owner.field('right') ?? owner.field('value'))?.named[names.indexOf(name)];
}

const isType = (node: Node): boolean => /(?:^type_identifier|_type)$/.test(node.type);

/** The node that spells out the expression's type, if the file has one. */
export function typeOf(expression: Node | undefined, depth = 0): Node | undefined {
  if (!expression || depth > DEEPEST) return undefined;
  const node = withoutParentheses(expression);
  if (isType(node)) return node;
  const next = (inner: Node | undefined): Node | undefined => typeOf(inner, depth + 1);
  const member = (name: string): Node | undefined => outlineOf(rootOf(node)).members.get(name);
  const elementOf = (list: Node | undefined): Node | undefined => {
    const type = underlying(next(list));
    return type?.field('element') ?? type?.field('value');
  };
  if (node.is('identifier')) {
    const name = declarationOf(node);
    const clause = name?.parent?.parent;
    if (clause?.is('range_clause'))
      return name === name?.parent?.named[1]
        ? elementOf(clause.field('right'))
        : underlying(next(clause.field('right')))?.field('key');
    return next(name && originOf(name));
  }
  if (node.is('selector_expression')) return member(node.field('field')?.text ?? '');
  if (node.is('index_expression')) return elementOf(node.field('operand'));
  if (node.is('slice_expression')) return next(node.field('operand'));
  const callee = node.field('function');
  if (!callee) return node.field('type');
  if (callee.text === 'make') return node.field('arguments')?.named[0];
  if (callee.is('selector_expression')) return member(`${callee.field('field')?.text}()`);
  return outlineOf(rootOf(node)).types.get(callee.text) ?? resultsOf(declarationOf(callee)?.parent)[0];
}

export function kindOf(expression: Node | undefined, depth = 0): Kind | undefined {
  if (!expression || depth > DEEPEST) return undefined;
  const node = withoutParentheses(expression);
  const next = (inner: Node | undefined): Kind | undefined => kindOf(inner, depth + 1);
  const known = pick(BY_NODE, node.type) ?? kindOfType(typeOf(node));
  if (known) return known;
  if (node.is('expression_list')) return next(node.named[0]);
  if (node.is('slice_expression', 'unary_expression')) return next(node.field('operand'));
  if (node.is('binary_expression')) {
    const token = node.field('operator')?.text ?? '';
    if (/^(?:[=!<>]=|[<>]|&&|\|\|)$/.test(token)) return 'bool';
    return next(node.field('right')) ?? next(node.field('left')) ?? (token === '+' ? undefined : 'integer');
  }
  if (node.is('index_expression')) return next(node.field('operand')) === 'string' ? 'integer' : undefined;
  const callee = node.field('function')?.text;
  if (callee !== undefined) return pick(BUILT_IN, callee) ?? pick(BY_CALLEE, callee);
  const name = node.is('identifier') ? declarationOf(node) : undefined;
  const isPosition = name?.parent?.parent?.is('range_clause') && /^(?:[ijn]|idx|index)$/.test(node.text);
  return isPosition ? 'integer' : next(name && originOf(name));
}

/** Whether `+` joins these as strings, or looks as if it does. */
export function areTexts(...operands: Node[]): boolean {
  const kind = operands.map((each) => kindOf(each)).find(Boolean);
  return kind ? kind === 'string' : operands.some(({ text }) => NAMES_A_TEXT.test(text));
}

export function isConstant(node: Node): boolean {
  if (node.is('identifier')) return declarationOf(node)?.parent?.is('const_spec') === true;
  if (node.is('binary_expression', 'unary_expression', 'parenthesized_expression'))
    return node.named.every(isConstant);
  return (
    node.is('int_literal', 'float_literal', 'rune_literal') ||
    /^time\.(?:\w*[sS]econd|Minute|Hour)$/.test(node.text)
  );
}
