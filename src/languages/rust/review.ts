import type { Candidate } from '../../model/mutant.js';
import { operationOf, withoutParentheses } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';
import { isCfgMacro } from './attributes.js';

const MAKES_TEXT = /^(?:format!|String::)|\.(?:to_string|to_owned|as_str|repeat|join)\([^()]*\)$/;
const IS_MOMENT = /(?:\bnow(?:\(\))?|\b(?:deadline|started_at|start_time))$/;

/** How the function around the node declares the name: `: String` or `= String::new()`. */
function declarationOf(node: Node): string {
  const name = /^[*&]*(?:self\.)?(\w+)$/.exec(node.text)?.[1];
  const scope = node.text.includes('self.') ? node.source : (node.closest('function_item')?.text ?? '');
  const pattern = String.raw`\blet\s+(?:mut\s+)?${name}\s*=\s*([^;]*)|\b${name}\s*:\s*(?:&(?:'\w+\s+)?(?:mut\s+)?)?([^,;=)]*)`;
  const [, value, type] = (name && new RegExp(pattern).exec(scope)) || [];
  return (value ?? type ?? '').trim();
}

function isText(operand: Node): boolean {
  const node = withoutParentheses(operand);
  if (node.is('binary_expression')) return node.field('operator')?.text === '+' && node.named.some(isText);
  const declared = declarationOf(node);
  return (
    node.is('string_literal', 'raw_string_literal', 'reference_expression') ||
    MAKES_TEXT.test(node.text) ||
    MAKES_TEXT.test(declared) ||
    /^(?:String$|str$|")/.test(declared)
  );
}

const isMoment = (node: Node): boolean =>
  IS_MOMENT.test(node.text) || /\b(?:Instant|SystemTime|DateTime|NaiveDate)\b/.test(declarationOf(node));

/** Whether the operands have the other operator too. Text can't be subtracted, nor two moments added. */
function hasOpposite(node: Node): boolean {
  const { left, operator, right } = operationOf(node) ?? {};
  if (!left || !right) return true;
  if (operator?.text.startsWith('+')) return !isText(left) && !isText(right);
  return operator?.text !== '-' || !isMoment(right);
}

/** A constant that is an array's length, or a pattern, is part of what the compiler checks. */
function isInType(node: Node): boolean {
  const name = node.closest('const_item')?.field('name')?.text;
  return (
    name !== undefined &&
    /^(?!_$)\w+$/.test(name) &&
    new RegExp(String.raw`;\s*(?:Self::)?${name}\s*\]|\b${name}\s*=>`).test(node.source)
  );
}

/** An iterator has a `last` and no `first`. */
function hasCounterpart(node: Node, replacement: string): boolean {
  const callee = node.field('function');
  const receiver = callee?.field('value');
  if (replacement === 'first') return !receiver?.is('call_expression');
  // A lone `min` is imported, and `max` may not be.
  if (callee?.is('identifier'))
    return new RegExp(String.raw`(?:\buse\s[^;]*|\bfn\s+)\b${replacement}\b`).test(node.source);
  return true;
}

function endsInCast(node: Node | undefined): boolean {
  return node?.is('binary_expression')
    ? endsInCast(node.field('right'))
    : node?.is('type_cast_expression') === true;
}

/** After `n as usize`, a `<` would open the type's arguments. */
function withCastEnclosed(candidate: Candidate, node: Node): Candidate {
  const { left, operator } = (node.is('binary_expression') && operationOf(node)) || {};
  const { span, replacement } = candidate;
  if (!left || span.start !== operator?.start || !/^<<?\s*$/.test(replacement) || !endsInCast(left))
    return candidate;
  return {
    ...candidate,
    span: { start: left.start, end: span.end },
    replacement: `(${left.text})${node.source.slice(left.end, span.start)}${replacement}`,
  };
}

/** Leaves out what would not compile, as far as the file's text tells. */
export function review(candidate: Candidate, node: Node): Candidate | undefined {
  const { operator, replacement } = candidate;
  if (isInType(node)) return undefined;
  if ((operator === 'arithmetic' || operator === 'assignment') && !hasOpposite(node)) return undefined;
  if (operator === 'call-swap' && !hasCounterpart(node, replacement)) return undefined;
  if (operator === 'negation' && isCfgMacro(node)) return undefined;
  return withCastEnclosed(candidate, node);
}
