import type { Node } from '../common/tree/node.js';
import { macroNameOf } from './macros.js';

const JUMPS = ['return_expression', 'break_expression', 'continue_expression'];
const LOOPS = ['for_expression', 'while_expression'];
const ASSIGNMENTS = ['assignment_expression', 'compound_assignment_expr'];
const DIVERGING_MACRO =
  /^(?:panic|unreachable|unimplemented|todo|bail|abort|throw|fail|die|fatal|return_\w+)!$/;

export const statementsOf = (block: Node): Node[] =>
  block.named.filter(
    (each) => !each.is('attribute_item', 'inner_attribute_item', 'empty_statement', 'label'),
  );

export const expressionOf = (node: Node): Node =>
  (node.is('expression_statement', 'else_clause') && node.named[0]) || node;

const armsOf = (node: Node): Node[] =>
  node.is('if_expression')
    ? [node.field('consequence'), node.field('alternative')].flatMap((arm) => (arm ? expressionOf(arm) : []))
    : (node.field('body')?.named ?? []).flatMap((arm) => arm.field('value') ?? []);

/** Whether it never completes, and so fits any type. */
export function diverges(code: Node): boolean {
  const node = expressionOf(code);
  if (node.is('block', 'unsafe_block')) return statementsOf(node).some(diverges);
  if (node.is('if_expression'))
    return node.field('alternative') !== undefined && armsOf(node).every(diverges);
  if (node.is('match_expression')) return armsOf(node).every(diverges);
  if (node.is('loop_expression')) return !/\bbreak\b/.test(node.text);
  return (
    node.is(...JUMPS) ||
    DIVERGING_MACRO.test(macroNameOf(node) ?? '') ||
    /\b(?:exit|abort|resume_unwind|unreachable_unchecked)$/.test(node.field('function')?.text ?? '')
  );
}

/** Whether its own text shows that it completes with `()`. */
function givesUnit(code: Node): boolean {
  const node = expressionOf(code);
  if (diverges(node)) return false;
  if (node.is('block')) {
    const last = statementsOf(node).at(-1);
    return !last || last.text.endsWith(';') || givesUnit(last);
  }
  if (node.is('if_expression') && !node.field('alternative')) return true;
  if (node.is('if_expression', 'match_expression')) return armsOf(node).some(givesUnit);
  return node.is(...LOOPS, ...ASSIGNMENTS, 'unit_expression');
}

/** Whether `{}` would have the right type in its place. */
function takesUnit(node: Node): boolean {
  const { parent } = node;
  if (givesUnit(node)) return true;
  if (!parent) return false;
  if (parent.is(...LOOPS, 'loop_expression')) return node.role === 'body';
  if (parent.is('function_item')) return !parent.field('return_type');
  if (parent.is('else_clause', 'match_block')) return takesUnit(parent);
  if (parent.is('if_expression', 'match_arm', 'match_expression'))
    return (
      node.role !== 'condition' &&
      !(parent.is('match_expression') && node.role === 'value') &&
      takesUnit(parent)
    );
  if (parent.is('expression_statement') && !parent.text.endsWith(';')) return takesUnit(parent);
  if (!parent.is('block')) return false;
  return statementsOf(parent).at(-1) !== node || takesUnit(parent);
}

/** Whether it assigns to a variable that `let name;` left without a value. */
export function initialises(node: Node): boolean {
  const around = node.closest('function_item')?.text ?? '';
  const names = [...around.matchAll(/\blet\s+(?:mut\s+)?(\w+)\s*(?::[^=;]+)?;/g)].map(([, name]) => name);
  return (
    names.length > 0 &&
    node
      .subtree()
      .some((each) => each.is('assignment_expression') && names.includes(each.field('left')?.text))
  );
}

/** Whether the code around it still compiles when it does nothing. */
export function canBeEmptied(node: Node): boolean {
  if (!takesUnit(node) || initialises(node)) return false;
  // Without the jump, a variable that another arm gives its first value would have none.
  const choice = node.closest('if_expression', 'match_expression');
  return !(diverges(node) && choice && initialises(choice));
}

/** Whether it is the only use of `let rows = Vec::new()` that tells the compiler what `rows` holds. */
export function settlesType(node: Node): boolean {
  const owner = node.closest('function_item');
  const untyped =
    /\blet\s+mut\s+(\w+)\s*=\s*(?:(?:Vec|VecDeque|\w+Map|\w+Set|BinaryHeap)::\w+\(|vec!\[\]|None\b)/g;
  return [...(owner?.text ?? '').matchAll(untyped)].some(({ 1: name, index }) => {
    const [from, source] = [(owner?.start ?? 0) + index, node.source];
    const fills = new RegExp(String.raw`\b${name}\s*(?:\.\s*(?:push|insert|entry|extend)|= Some)`);
    if (from >= node.start || !fills.test(node.text)) return false;
    const rest = source.slice(from + 1, node.start) + source.slice(node.end, owner?.end);
    const isHandedOn = new RegExp(String.raw`[(,:;}]\s*(?:return\s+)?${name}\s*[,;)}]`);
    const isRead = new RegExp(
      String.raw`\bin\s+(?:&|&mut\s+)?${name}\b|\b${name}\s*(?:\[|\.\s*(?:iter|into_iter|join|get|pop|last))`,
    );
    return !fills.test(rest) && (!isHandedOn.test(rest) || isRead.test(rest));
  });
}
