import { contains } from '../../../model/source.js';
import { nextToken, outerSpan } from '../syntax/tokens.js';
import { childrenOf, childrenUpTo, is, textOf, type Path } from '../syntax/walk.js';
import type { Placement, Request } from './placement.js';

/** `...(on ? [] : [element])`, for an edit that removes one element or property. */
export function placeAtListItem({ span, replacement, isOn }: Request, list: Path): Placement | undefined {
  if (replacement.trim() !== '' || !is(list, 'ArrayExpression', 'ObjectExpression')) return undefined;
  const { source } = list;
  const item = childrenOf(list)[childrenUpTo(list, span.end - 1) - 1];
  if (!item || !survivesSpreading(item)) return undefined;
  const outer = outerSpan(source, item.node);
  if (!contains(span, outer)) return undefined;
  const holdsOnlyComma = (start: number, end: number): boolean => {
    const first = nextToken(source, start);
    return first >= end || (source[first] === ',' && nextToken(source, first + 1) >= end);
  };
  if (!holdsOnlyComma(span.start, outer.start) || !holdsOnlyComma(outer.end, span.end)) return undefined;
  const [open, close] = is(list, 'ArrayExpression') ? '[]' : '{}';
  return {
    layer: 'item',
    span: outer,
    host: list,
    before: `...(${isOn} ? ${open}${close} : ${open}`,
    after: `${close})`,
  };
}

/** Spreading calls a getter, drops a prototype, and gives `super` another object to start from. */
function survivesSpreading(item: Path): boolean {
  if (is(item, 'ObjectMethod')) return item.node.kind === 'method' && !/\bsuper\b/.test(textOf(item));
  return !is(item, 'ObjectProperty') || !textOf(item, item.node.key).includes('__proto__');
}
