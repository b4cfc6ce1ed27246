import type { Node } from '@babel/types';
import { rightOperand, SEES, Sighting } from '../runtime/sightings.js';
import { dottedName, isMember, methodOf, withoutTypes, withTypes } from '../syntax/nodes.js';
import { nextToken, outerSpan } from '../syntax/tokens.js';
import { childrenOf, is, pathAround, spanOf, textOf, walk, type Path } from '../syntax/walk.js';
import type { Placement, Request } from './placement.js';

/** Shows, with no mutant on, whether a mutant would have given another value. It evaluates nothing more than the original. */
export interface Watchers {
  placements: Placement[];
  /** False if the mutant also leaves out code that is only presumed to have no side effects, such as a getter. */
  isSure: boolean;
}

const PLAIN =
  /Literal$|^(Identifier|ThisExpression|LogicalExpression|ConditionalExpression|TS\w+|TemplateElement)$/;
const READING_METHODS =
  /^(includes|startsWith|endsWith|indexOf|has|hasOwnProperty|charAt|charCodeAt|trim|to(Lower|Upper)Case)$/;
const READING_FUNCTIONS =
  /^(Array\.isArray|Object\.(hasOwn|keys|is)|Number\.is\w+|Math\.(?!random)\w+|isNaN|isFinite)$/;

/** `sure` if evaluating it can do nothing, `presumed` if only a getter or a borrowed name could. */
function harmlessness(expression: Path): 'sure' | 'presumed' | undefined {
  let verdict: ReturnType<typeof harmlessness> = 'sure';
  walk(expression, (path) => {
    const { node } = path;
    if (PLAIN.test(node.type) || is(path, 'BinaryExpression')) return verdict !== undefined;
    if (is(path, 'UnaryExpression') && path.node.operator !== 'delete') return true;
    const reads =
      is(path, 'CallExpression', 'OptionalCallExpression') &&
      (READING_METHODS.test(methodOf(path.node)?.name ?? '') ||
        READING_FUNCTIONS.test(dottedName(path.node.callee) ?? ''));
    verdict = verdict && (isMember(node) || reads || is(path, 'PrivateName')) ? 'presumed' : undefined;
    return verdict !== undefined;
  });
  return verdict;
}

function isOnlyTested(expression: Path): boolean {
  const { parent, key } = withTypes(expression);
  if (is(parent, 'LogicalExpression')) return parent.node.operator !== '??' && isOnlyTested(parent);
  return (
    (key === 'test' && !is(parent, 'SwitchCase')) ||
    (is(parent, 'UnaryExpression') && parent.node.operator === '!')
  );
}

export function watchersFor(
  number: number,
  request: Request,
  { layer, host }: Placement,
): Watchers | undefined {
  if (layer !== 'expression') return undefined;
  const watch = (node: Node, sighting: number): Placement => ({
    layer: 'watcher',
    span: spanOf(node),
    host,
    before: ` ${SEES}(${number}, ${sighting}, (`,
    after: '))',
  });
  const { span, replacement } = request;
  const edited = pathAround(host, span);
  const original = host.source.slice(span.start, span.end);

  if (/^(true|false)$/.test(replacement) && textOf(host) === original) {
    const harmless = harmlessness(host);
    const [ifTrue, ifFalse] = isOnlyTested(host)
      ? [Sighting.IfTruthy, Sighting.IfFalsy]
      : [Sighting.IfTrue, Sighting.IfFalse];
    const placements = [watch(host.node, replacement === 'true' ? ifTrue : ifFalse)];
    return harmless && { placements, isSure: harmless === 'sure' };
  }
  if (is(edited, 'BinaryExpression')) {
    const { left, right, operator } = edited.node;
    const at = nextToken(host.source, outerSpan(host.source, left).end);
    const [before, after] = [
      host.source.slice(span.start, at),
      host.source.slice(at + operator.length, span.end),
    ];
    const swapsOperator = span.start <= at && replacement.startsWith(before) && replacement.endsWith(after);
    const mutated = replacement.slice(before.length, replacement.length - after.length);
    const sighting =
      swapsOperator && span.end >= at + operator.length ? rightOperand(operator, mutated) : undefined;
    // A call on the right could pass this comparison again before it is finished.
    const isSure = harmlessness(childrenOf(edited).at(-1) ?? edited) !== undefined;
    if (sighting !== undefined)
      return { placements: [watch(left, Sighting.LeftOperand), watch(right, sighting)], isSure };
  }
  if (
    is(edited, 'OptionalMemberExpression') &&
    original.replace('?.', edited.node.computed ? '' : '.') === replacement
  ) {
    const { object, optional } = edited.node;
    const isFirstChange =
      nextToken(host.source, outerSpan(host.source, object).end) === span.start + original.indexOf('?.');
    if (optional && isFirstChange && withoutTypes(object).type !== 'Super')
      return { placements: [watch(object, Sighting.IfPresent)], isSure: true };
  }
  return undefined;
}
