import type { Candidate } from '../../model/mutant.js';
import type { Node } from '../common/tree/node.js';
import { withWholeHeredocs } from './heredocs.js';
import { tokenOf } from './nodes.js';

const TEXTS = ['string', 'chained_string', 'heredoc_beginning'];
const LISTS = ['array', 'string_array', 'symbol_array'];

/** Whether the other operator is one that the operands lack, so that any test at all would kill it. */
function isMisfit({ operator }: Candidate, node: Node): boolean {
  const [left, right, token = ''] = [node.field('left'), node.field('right'), tokenOf(node)];
  if (operator === 'bitwise') return token === '<<' && !left?.is('integer') && !right?.is('integer');
  if (operator !== 'arithmetic' && operator !== 'assignment') return false;
  if (/^(?:\|\||&&)=$/.test(token)) return false;
  const isText = (side?: Node): boolean =>
    side !== undefined &&
    (side.is(...TEXTS) || (/^[+*%]$/.test(tokenOf(side) ?? '') && side.named.some(isText)));
  return (
    isText(left) || isText(right) || (/^[*%]/.test(token) && node.named.some((side) => side.is(...LISTS)))
  );
}

/** Spaces decide much: `iftrue`, `true?a:b`, and `size /2`, which opens a regular expression. */
function spaced(candidate: Candidate, { source, parent }: Node): Candidate {
  // The suffix of `3r` and `2i` belongs to the number.
  if (parent?.is('rational', 'complex')) return candidate;
  const { span, replacement } = candidate;
  const [before = '', after = ''] = [source[span.start - 1], source[span.end]];
  const isToken = /^(?:[-+*/%&|]|\*\*|<<|>>)$/.test(replacement);
  const lead = /[\w?!]/.test(before) && /^[\w!]/.test(replacement) ? ' ' : '';
  const fuses = isToken
    ? /\s/.test(before) && /\S/.test(after)
    : /\w$/.test(replacement) && /[\w?:]/.test(after);
  return { ...candidate, replacement: `${lead}${replacement}${fuses ? ' ' : ''}` };
}

export function review(candidate: Candidate, node: Node): Candidate | undefined {
  if (isMisfit(candidate, node)) return undefined;
  // A test that merely runs the method kills it.
  const level = candidate.replacement === 'raise' ? 'deep' : candidate.level;
  return withWholeHeredocs(spaced({ ...candidate, ...(level && { level }) }, node), node);
}
