import { snippet } from '../../../model/words.js';
import { quote, type Operator } from '../../common/operators/operator.js';

/** Quoted text, code, comments and variables come first, so that nothing in them is taken for a part of the pattern. */
const OPAQUE = String.raw`\\Q.*?(?:\\E|$)|\(\?#[^)]*\)|\(\?\??\{[^]*\}\)|\(\*[^)]*\)|\(\?[\^a-z-]*[:)]|\(\?[-+]?\d+\)|\(\?|[$@](?:\$*[\w:]+|\{[^}]*\})(?:(?:->)?(?:\{[^}]*\}|\[[^\]]*\]))*|\$[^\s|)]`;
const CLASS = String.raw`\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]\\])*\]`;
const PIECE = String.raw`${OPAQUE}|${CLASS}|\\[pPNxgkob]\{[^}]*\}|\\c?[^]|(?:[*+?]|\{\d+,\d*\})[?+]?|[^]`;
const MOST_MUTANTS = 25;

interface Change {
  kind: string;
  replacement: string;
  description: string;
  /** Completes "test a text …". */
  test: string;
}

function changeOf(piece: string, previous: string, next: string): Change | undefined {
  const removal = { replacement: '', description: `${snippet(piece)} is removed` };
  const negation = {
    kind: 'class',
    description: `${snippet(piece)} is negated`,
    test: `for which ${snippet(piece)} decides the match`,
  };
  // What goes must not let its neighbours fuse, as a variable and a letter would.
  const canGo = !/^[$@]|^\\[0-9x]/.test(previous) && !/^[*+?{]/.test(next);
  if (/^(?:\^|\\A)$/.test(piece) && canGo)
    return { ...removal, kind: 'start', test: 'with something before the part that matches' };
  if (/^(?:\$|\\[zZ])$/.test(piece) && canGo)
    return { ...removal, kind: 'end', test: 'with something after the part that matches' };
  if (/^(?:[*+?]|\{\d+,\d*\})[?+]?$/.test(piece) && canGo) {
    const often = piece.startsWith('?') ? 'is missing' : 'comes several times';
    return { ...removal, kind: 'quantifier', test: `in which the part before ${snippet(piece)} ${often}` };
  }
  if (/^\\[dswDSW]$/.test(piece))
    return { ...negation, replacement: /[a-z]/.test(piece) ? piece.toUpperCase() : piece.toLowerCase() };
  if (/^\[[^]+\]$/.test(piece) && !/^\[\^[\^:]/.test(piece))
    return { ...negation, replacement: piece[1] === '^' ? `[${piece.slice(2)}` : `[^${piece.slice(1)}` };
  return undefined;
}

export const regex: Operator = {
  name: 'regex',
  level: 'standard',
  *mutate(node) {
    const content = node.is('match', 'regex', 'substitution') ? node.field('content') : undefined;
    if (!content || /[\^?*+$]/.test(node.source.charAt(content.end))) return;
    const comment = node.field('flags')?.text.includes('x') ? '#.*|' : '';
    const pieces = [...content.text.matchAll(new RegExp(comment + PIECE, 'g'))];
    const kinds: string[] = [];
    for (const [at, { 0: piece, index }] of pieces.entries()) {
      const change = changeOf(piece, pieces[at - 1]?.[0] ?? '', pieces[at + 1]?.[0] ?? '');
      // An empty pattern means the last one that matched.
      if (!change || (piece === content.text && change.replacement === '') || kinds.length === MOST_MUTANTS)
        continue;
      const start = content.start + index;
      yield {
        span: { start, end: start + piece.length },
        replacement: change.replacement,
        description: `${change.description} in ${quote(node)}`,
        hint: `For ${quote(node)}, test a text ${change.test}.`,
        gap: 'input',
        cluster: node.span,
        ...(kinds.includes(change.kind) && { level: 'deep' }),
      };
      kinds.push(change.kind);
    }
  },
};
