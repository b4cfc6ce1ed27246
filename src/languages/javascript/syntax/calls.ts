import type { Span } from '../../../model/source.js';
import { is, spanOf, walk, type Path } from './walk.js';

/** Each call of a name or a method, with that name. */
export function callsIn(root: Path): { span: Span; name: Span }[] {
  const calls: { span: Span; name: Span }[] = [];
  walk(root, (path) => {
    if (!is(path, 'CallExpression', 'OptionalCallExpression')) return;
    const { callee } = path.node;
    const name = 'property' in callee && 'computed' in callee && !callee.computed ? callee.property : callee;
    if (name.type === 'Identifier') calls.push({ span: spanOf(path.node), name: spanOf(name) });
  });
  return calls;
}
