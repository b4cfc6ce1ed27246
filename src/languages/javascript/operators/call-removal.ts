import type { MemberExpression, OptionalMemberExpression } from '@babel/types';
import type { TextEdit } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { keepOnly } from '../syntax/edits.js';
import { CALLS, isMember, methodOf, nextLink, type Call } from '../syntax/nodes.js';
import { nextToken, outerSpan, tokenAfter } from '../syntax/tokens.js';
import { spanOf, type Path } from '../syntax/walk.js';
import { defineOperator, quoteCallee } from './operator.js';

const REMOVABLE = new Map(
  Object.entries({
    'sort toSorted': 'elements that start out of order, and check their order',
    'reverse toReversed': 'several different elements, and check their order',
    filter: 'an element that must be left out',
    'slice substring substr charAt':
      'a value from which something must be cut off, or which must stay unchanged',
    trim: 'a text with spaces around it',
  }).flatMap(([names, test]) => names.split(' ').map((name) => [name, test] as const)),
);

export const callRemoval = defineOperator({
  name: 'call-removal',
  level: 'standard',
  visits: CALLS,
  *mutate(path) {
    const { callee, arguments: given } = path.node;
    const method = methodOf(path.node);
    const test = method && REMOVABLE.get(method.name);
    if (!test || !isMember(callee) || callee.object.type === 'Super') return;
    yield {
      ...removeCall(path, callee),
      anchor: spanOf(method).start,
      context: spanOf(callee),
      description: `the call to ${code(method.name)} is removed`,
      hint: `For ${quoteCallee(path)}, test ${test}.`,
      gap: 'input',
      bypasses: given.map(spanOf),
    };
  },
  examples: [
    {
      source: 'x = rows.sort(byDate)',
      mutants: ['x = rows'],
      hint: 'For `rows.sort`, test elements that start out of order, and check their order.',
    },
    { source: 'x = (a + b).trim().length', mutants: ['x = (a + b).length'] },
    { source: 'x = a?.trim().length', mutants: ['x = a?.length'] },
    { source: 'x = a?.b.slice(1)[0]', mutants: ['x = a?.b[0]'] },
  ],
});

function removeCall(path: Path<Call>, callee: MemberExpression | OptionalMemberExpression): TextEdit {
  const { source } = path;
  const { end } = spanOf(path.node);
  const next = nextLink(path);
  if (!next) return keepOnly(path, callee.object);
  const start = outerSpan(source, callee.object).end;
  const following = nextToken(source, end);
  // The rest of the chain still needs the `?.` of the call that goes.
  if (
    source.startsWith('?.', tokenAfter(source, callee.object, '').start) &&
    !/[?!]/.test(source.charAt(following))
  ) {
    return { span: { start, end: source[following] === '.' ? following + 1 : end }, replacement: '?.' };
  }
  return { span: { start, end }, replacement: '' };
}
