import type { Candidate } from '../../model/mutant.js';
import { contains } from '../../model/source.js';
import type { Node } from '../common/tree/node.js';
import { FUNCTIONS, ownNodesOf } from './nodes.js';

/** Whether it takes away a label that `goto` may need, or the last `yield`, which makes the function a generator. */
function losesWhatIsNeeded({ span, replacement, operator }: Candidate, node: Node): boolean {
  const text = node.source.slice(span.start, span.end);
  if (operator === 'function-body' || !/yield|:/i.test(text)) return false;
  const home = node.closest(...FUNCTIONS) ?? node.ancestors().at(-1);
  const own = home ? ownNodesOf(home) : [];
  const isLost = (each: Node): boolean => contains(span, each) && !replacement.includes(each.text);
  const yields = own.filter((each) => each.is('yield_expression'));
  return (
    (yields.length > 0 && yields.every(isLost)) ||
    own.some((each) => each.is('named_label_statement') && isLost(each))
  );
}

/** `+` joins arrays too, and nothing else does. */
const joinsArrays = ({ operator }: Candidate, node: Node): boolean =>
  (operator === 'arithmetic' || operator === 'assignment') &&
  node.named.some((side) => side.is('array_creation_expression'));

/** The default of an `int|false` can't be `true`. */
function breaksType({ operator }: Candidate, { parent, role }: Node): boolean {
  const type =
    role === 'default_value' ? (parent?.field('type') ?? parent?.parent?.field('type')) : undefined;
  return operator === 'boolean' && /\b(?:true|false)\b/i.test(type?.text ?? '');
}

export function review(candidate: Candidate, node: Node): Candidate | undefined {
  if ([joinsArrays, breaksType, losesWhatIsNeeded].some((fails) => fails(candidate, node))) return undefined;
  const { span, replacement } = candidate;
  const [before = '', after = ''] = [node.source[span.start - 1], node.source[span.end]];
  // `return$a` must not become `returnnull`, nor `$a.$b` a number.
  const lead = /[\w.]/.test(before) && /^\w/.test(replacement) && span.start !== span.end ? ' ' : '';
  const trail = /\w$/.test(replacement) && /[\w.]/.test(after) ? ' ' : '';
  return { ...candidate, replacement: lead + replacement + trail };
}
