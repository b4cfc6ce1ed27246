import type { Candidate } from '../../../model/mutant.js';
import { applyEdit, contains } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { operationOf, withoutParentheses } from '../../common/syntax.js';
import type { Node } from '../../common/tree/node.js';
import { endsFunction, zeroReturn } from './endings.js';
import { declarationOf } from './scopes.js';
import { areTexts, isConstant } from './types.js';
import { orphansOf, type Needed } from './uses.js';

/** What these packages export and code calls is a plain function, which can be named without a call. */
const PLAIN_FUNCTION =
  /^(?:(?:fmt|strings|bytes|strconv|log|math|filepath|utf8)\.\w+|errors\.(?:New|Is|As|Join))$/;
const EMPTIERS = ['block', 'switch-case', 'statement-removal'];

/** Mends or drops what Go's compiler would reject. */
export function review(candidate: Candidate, node: Node): Candidate | undefined {
  if (isIllTyped(candidate, node) || repeatsAKey(candidate, node)) return undefined;
  const isLast = EMPTIERS.includes(candidate.operator) && endsFunction(node);
  const description = isLast && `${candidate.description}, leaving ${code(zeroReturn(node))}`;
  const described = description ? { ...candidate, description } : candidate;
  const orphans = orphansOf(candidate, node);
  return orphans.length === 0 ? described : keepAlive(described, node, orphans);
}

function isIllTyped({ operator }: Candidate, node: Node): boolean {
  // A constant shift count can't be negative.
  if (operator === 'unary') return node.role === 'right' && node.parent?.child('<<', '>>') !== undefined;
  const operation = /^(?:arithmetic|assignment|bitwise)$/.test(operator) ? operationOf(node) : undefined;
  if (!operation) return false;
  const { left, right } = operation;
  const token = operation.operator.text;
  if (token.startsWith('+')) return areTexts(left, right);
  if (token.startsWith('*') && /^0+\.?0*$/.test(right.text)) return true;
  // A constant that becomes 0 can't divide.
  const divisor = [node, ...node.ancestors()].find(
    (each) => each.role === 'right' && /^[/%]=?$/.test(each.parent?.field('operator')?.text ?? ''),
  );
  const value = divisor?.is('expression_list') ? divisor.named[0] : divisor;
  return (
    value !== undefined && withoutParentheses(value) === node && isConstant(node) && /^(?:\*|<<)$/.test(token)
  );
}

/** No two constant cases of a switch, or keys of a literal, may be equal. */
function repeatsAKey({ span, replacement }: Candidate, node: Node): boolean {
  const holder = node.parent?.is('unary_expression') ? node.parent : node;
  const list = holder.parent?.parent;
  if (!contains(holder, span) || !list) return false;
  const keys =
    list.is('expression_case') && list.parent?.field('value')
      ? list.parent.named.flatMap((each) => each.field('value')?.named ?? [])
      : holder.parent?.role === 'key'
        ? (list.parent?.named.flatMap((each) => each.field('key') ?? []) ?? [])
        : [];
  const own = { start: span.start - holder.start, end: span.end - holder.start };
  const text = applyEdit(holder.text, { span: own, replacement });
  return keys.some((key) => key.text === text);
}

/** A statement that uses them all and does nothing, if they can be named there. */
function blankUse(orphans: Needed[], place: Node): string | undefined {
  const names = orphans.map(({ kind, name, declaration, uses }) => {
    if (kind === 'variable') return declarationOf(place, name) === declaration ? name : undefined;
    const members = uses.flatMap(({ parent }) => (parent?.role === 'function' ? [parent.text] : []));
    return members.find((member) => PLAIN_FUNCTION.test(member));
  });
  return names.includes(undefined) ? undefined : `${names.map(() => '_').join(', ')} = ${names.join(', ')}`;
}

/** Go rejects an unused variable, import or label. So the mutant names them, or keeps the old code where it never runs. */
function keepAlive(candidate: Candidate, node: Node, orphans: Needed[]): Candidate | undefined {
  const { operator, span, replacement } = candidate;
  const { source } = node;
  const old = source.slice(span.start, span.end);
  const joined = (...parts: string[]): string => parts.filter((part) => part.trim() !== '').join('; ');
  if (operator === 'condition') {
    const kept = `${replacement} ${replacement === 'true' ? '||' : '&&'} ${old.includes('||') ? `(${old})` : old}`;
    return { ...candidate, replacement: candidate.isOperand ? `(${kept})` : kept };
  }
  if (operator === 'function-body' || operator === 'block') {
    const rest = replacement.slice(1, -1).trim();
    const first = node.is('block') ? node : node.field('body');
    const use = blankUse(orphans, first?.children[0] ?? node) ?? `if false ${old}`;
    // In a block of its own, a `:=` could hide a named result from a bare `return`.
    const body =
      use.startsWith('if') && operator === 'function-body'
        ? `{ ${rest || 'return'}; ${old.slice(1)}`
        : `{ ${joined(use, rest)} }`;
    return { ...candidate, replacement: body };
  }
  const statement = statementAround(node, span.start);
  if (!statement) return undefined;
  if (operator === 'switch-case' || operator === 'statement-removal') {
    const use = blankUse(orphans, statement) ?? `if false { ${old.replace(/\bfallthrough$/, '')} }`;
    return { ...candidate, replacement: joined(use, replacement) };
  }
  const isSimple = statement.is('return_statement', 'expression_statement', 'assignment_statement');
  const use = blankUse(orphans, statement) ?? (isSimple ? `if false { ${statement.text} }` : undefined);
  if (use === undefined) return undefined;
  return {
    ...candidate,
    span: { start: statement.start, end: span.end },
    replacement: `${use}; ${source.slice(statement.start, span.start)}${replacement}`,
  };
}

/** The innermost statement of a list that holds the offset. */
function statementAround(node: Node, start: number): Node | undefined {
  const inner = node.around({ start, end: start + 1 });
  return [inner, ...inner.ancestors()].find(({ parent }) => parent?.is('statement_list'));
}
