import type { TextEdit } from '../../model/source.js';
import { code } from '../../model/words.js';
import { spanOfAll, withoutParentheses, type Case, type Emptied } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { isCpp } from './source/read.js';
import { declaratorOf, layersOf, returnKind } from './source/types.js';

// A mutant whose behaviour is undefined has no one verdict. So no function is left to run off its end, and no variable
// loses the assignment that gives it its first value.

const FOR_EFFECT = [
  'call_expression',
  'assignment_expression',
  'update_expression',
  'delete_expression',
  'co_await_expression',
];
const NEVER_RETURNS = /^(?:std::)?(?:_?[eE]xit|abort|terminate|longjmp|__builtin_unreachable|unreachable)$/;

export const ownerOf = (node: Node): Node | undefined =>
  node.closest('function_definition', 'lambda_expression');

function givesFirstValue(node: Node): boolean {
  const target = node.field('operator')?.text === '=' ? node.field('left') : undefined;
  const declarator = target?.is('identifier') ? declaratorOf(target) : undefined;
  const declaration = declarator?.parent;
  if (!declarator || !declaration?.is('declaration') || declarator.is('init_declarator')) return false;
  if (!ownerOf(declaration) || declaration.child('storage_class_specifier')) return false;
  // An earlier assignment that every path passes has given it one.
  const assigns = (statement: Node): boolean =>
    statement.is('expression_statement') &&
    statement.end <= node.start &&
    statement.named[0]?.field('left')?.text === target?.text;
  return !node.ancestors().some((block) => block.is('compound_statement') && block.named.some(assigns));
}

const leaves = (node: Node): boolean =>
  node.is('return_statement', 'throw_statement', 'co_return_statement') ||
  NEVER_RETURNS.test(node.field('function')?.text ?? '');

/** Whether a function that returns a value has a `return` of its own further on. */
function canGoOn(node: Node): boolean {
  const owner = ownerOf(node);
  const last = owner?.field('body')?.named.at(-1);
  if (returnKind(owner) === 'void') return true;
  const isFollowed = node.ancestors().some((block) => {
    const final = block.is('compound_statement') && ownerOf(block) === owner ? block.named.at(-1) : undefined;
    return final !== undefined && final.start >= node.end && leaves(final);
  });
  return isFollowed || (last !== undefined && last.start >= node.end);
}

function canGo(node: Node, parts: readonly Node[] = [node]): boolean {
  const all = parts.flatMap((part) => part.subtree((each) => each.is('lambda_expression')));
  const isOuter = (each: Node): boolean =>
    (declaratorOf(each.field('left') ?? each)?.start ?? 0) < node.start;
  const isEntered = (each: Node): boolean =>
    each.is('labeled_statement') ||
    (each.is('case_statement') && (each.closest('switch_statement')?.start ?? 0) < node.start);
  if (
    all.some(
      (each) =>
        isEntered(each) || (each.is('assignment_expression') && isOuter(each) && givesFirstValue(each)),
    )
  )
    return false;
  return !all.some(leaves) || canGoOn(node);
}

export function removed(node: Node): string | undefined {
  const [effect] = node.is('expression_statement') ? node.named : [];
  const isOutput =
    effect?.is('binary_expression') && /^(?:<<|>>)$/.test(effect.field('operator')?.text ?? '');
  if (!(effect?.is(...FOR_EFFECT) || isOutput || node.is('throw_statement')) || !ownerOf(node))
    return undefined;
  // Such a macro may declare what later lines use, or open a block.
  if (
    /^(?:va_|.*(?:DECL|DEFINE|BEGIN|_END\b|UNUSED|FALLTHROUGH|static_assert|STATIC_ASSERT))/.test(
      effect?.field('function')?.text ?? '',
    )
  )
    return undefined;
  return !node.parent?.is('init_statement') && canGo(node) ? ';' : undefined;
}

/** Where the type's name tells nothing, what the function already returns does. */
function literalsReturnedBy(owner: Node): string[] {
  const values = owner
    .subtree((each) => each !== owner && each.is('lambda_expression', 'function_definition'))
    .flatMap((each) => (each.is('return_statement') ? (each.named[0] ?? []) : []));
  const truths = values.filter((value) => value.is('true', 'false')).map(({ text }) => text);
  if (truths.length > 0) return [...new Set(truths)].sort();
  return values
    .map(({ text }) => text)
    .filter((text) => isZero(text) || /^(?:\w+::)*\w*(?:OK|Ok|SUCCESS)(?:\(\))?$/.test(text))
    .slice(0, 1);
}

/** Simple values that the function could return. */
export function returnValues(owner: Node | undefined): string[] {
  // What the parser took for its type may be a macro.
  if (!owner || owner.child('ERROR')) return [];
  const cpp = isCpp(owner);
  switch (returnKind(owner)) {
    case 'bool':
      return ['false', 'true'];
    case 'number':
      return ['0'];
    case 'pointer':
      if (!cpp) return [owner.source.includes('NULL') ? 'NULL' : '0'];
      return /iterator|time_point/.test(owner.field('type')?.text ?? '') ? [] : ['nullptr'];
    case 'text':
    case 'container':
      return ['{}'];
    case 'unknown': {
      const literals = literalsReturnedBy(owner);
      if (literals.length > 0) return literals;
      // In C this is the zero of any type, whatever a `typedef` hides.
      const type = owner.field('type');
      const isPlain =
        type?.is('type_identifier', 'struct_specifier', 'enum_specifier', 'union_specifier') &&
        !type.field('body');
      return !cpp && isPlain && !/void/i.test(type?.text ?? '') && /\breturn\s*[^;\s]/.test(owner.text)
        ? [`(${type?.text}){0}`]
        : [];
    }
    default:
      return [];
  }
}

export const isZero = (text: string): boolean =>
  /^(?:0[uUlLfF.0]*|NULL|nullptr|\{\s*0?\s*\}|""|(?:std::)?nullopt)$/.test(text);

export const isSameValue = (value: string, written: string): boolean =>
  value === written || ((isZero(value) || value.endsWith('{0}')) && isZero(written));

export function emptyBodies(node: Node): Emptied[] {
  const body = node.is('function_definition') ? node.field('body') : undefined;
  const isFunction = layersOf(node.field('declarator')).some((each) =>
    each.is('function_declarator', 'operator_cast'),
  );
  if (!body?.is('compound_statement') || body.named.length === 0 || !isFunction) return [];
  if (
    /noreturn/i.test(node.source.slice(node.start, body.start)) ||
    /\bco_(?:return|await|yield)\b/.test(body.text)
  )
    return [];
  const { span } = body;
  if (returnKind(node) === 'void')
    return body.named.every(({ text }) => /^\(void\)\s*\w+;$/.test(text))
      ? []
      : [{ span, replacement: '{}' }];
  const [only, other] = body.named;
  const written = !other && only?.is('return_statement') ? (only.named[0]?.text ?? '') : '';
  return returnValues(node)
    .filter((value) => !isSameValue(value, written))
    .map((value) => ({ span, replacement: `{ return ${value}; }`, instead: `only returns ${code(value)}` }));
}

export function emptyBlock(node: Node): TextEdit | undefined {
  const isOwn =
    node.is('compound_statement') &&
    node.parent?.is('if_statement', 'else_clause', 'for_statement', 'for_range_loop', 'catch_clause');
  // With no step of its own, an emptied loop would only hang.
  const isEndless =
    node.parent?.is('for_statement') && !node.parent.field('update') && /^for\b/.test(node.parent.text);
  return isOwn && !isEndless && node.named.length > 0 && canGo(node)
    ? { span: node.span, replacement: '{}' }
    : undefined;
}

export function caseOf(node: Node): Case | undefined {
  if (!node.is('case_statement')) return undefined;
  const statements = node.named.filter(({ role }) => role !== 'value');
  const span = spanOfAll(statements);
  const owner = node.closest('switch_statement');
  const isIdle = statements.every(({ text }) => /^\{?\s*(?:break\s*;|\[\[\w+\]\];)?\s*\}?$/.test(text));
  // A later case may use what this one declares.
  if (!span || !owner || isIdle || statements.some((each) => each.is('declaration'))) return undefined;
  if (!canGo(node, statements) || (statements.some((each) => each.subtree().some(leaves)) && !canGoOn(owner)))
    return undefined;
  const subject = owner.field('condition');
  return {
    label: node.field('value'),
    subject: subject && withoutParentheses(subject),
    emptied: { span, replacement: 'break;' },
  };
}
