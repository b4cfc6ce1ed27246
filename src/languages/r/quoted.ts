import type { Node } from '../common/tree/node.js';
import { callAround, calledName, isAssignment, tokenOf } from './nodes.js';

/** These take code, or names, as data. */
const QUOTERS = new Set(
  `quote bquote substitute expression alist expr exprs quo quos enquo enquos ensym vars missing match.call
   library require requireNamespace loadNamespace source sys.source use import globalVariables UseMethod
   standardGeneric setClass setOldClass signature representation`.split(/\s+/),
);
/** Here the two sides of `~` are a condition and a value. */
const CHOOSERS = /^(?:case_when|case_match|recode_values)$/;

function isModelFormula(node: Node): boolean {
  if (tokenOf(node) !== '~' || CHOOSERS.test(calledName(callAround(node)))) return false;
  // purrr reads `~ .x + 1` as a function.
  const isLambda =
    node.is('unary_operator') && node.subtree().some(({ text }) => /^\.(?:x|y|\.\d)$/.test(text));
  return !isLambda;
}

/** Whether the node is not evaluated as it stands, or is a name in the shape of a value. */
export function isQuoted(node: Node): boolean {
  const { parent, role } = node;
  if (QUOTERS.has(calledName(node)) || isModelFormula(node)) return true;
  // rlang's `!!x` and `{{ x }}` put code in; they are no negation and no block.
  if (node.is('unary_operator') && node.text.startsWith('!!')) return true;
  if (node.is('braced_expression') && /^\{\s*\{\s*[\w.]+\s*\}\s*\}$/.test(node.text)) return true;
  // roxygen2 hangs documentation on a lone string or NULL.
  if (parent?.is('program')) return node.is('string', 'null');
  if (role === 'name') return true;
  if (!node.is('string')) return false;
  if (role === 'function' || parent?.is('extract_operator', 'namespace_operator')) return true;
  if (role === 'lhs' && isAssignment(parent)) return true;
  return /^(?:set(?:Method|Generic|Validity|ReplaceMethod|RefClass)|\.(?:Call|C|Fortran|External))$/.test(
    calledName(callAround(node)),
  );
}
