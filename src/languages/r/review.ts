import type { Candidate } from '../../model/mutant.js';
import type { Node } from '../common/tree/node.js';
import { calledName, tokenOf } from './nodes.js';

const LAYER =
  /^(?:ggplot|aes|labs|[xy]lab|[xy]lim|ggtitle|guides|annotate|theme\w*|(?:geom|stat|scale|facet|coord)_\w+)$/;

/** ggplot2 joins layers with `+`, and knows no `-`. */
const joinsLayers = (node: Node): boolean =>
  tokenOf(node) === '+' && node.named.some((side) => LAYER.test(calledName(side)) || joinsLayers(side));

export function review(candidate: Candidate, node: Node): Candidate | undefined {
  const { operator, span, replacement } = candidate;
  if (operator === 'arithmetic' && joinsLayers(node)) return undefined;
  // `else(a)` must not become `elseNULL`.
  const [before = '', after = ''] = [node.source[span.start - 1], node.source[span.end]];
  const lead = /[\w.]/.test(before) && /^[\w.]/.test(replacement) ? ' ' : '';
  const trail = /\w$/.test(replacement) && /[\w.]/.test(after) ? ' ' : '';
  // `condition` has the operands of `&&` and `||`, but can't force those of a vector.
  const isRedundant = operator === 'logical' && tokenOf(node)?.length === 2;
  return { ...candidate, replacement: lead + replacement + trail, ...(isRedundant && { level: 'deep' }) };
}
