import type { Node } from '@babel/types';
import type { Rival } from '../../../model/mutant.js';
import { isSuperCall, LOOPS } from '../syntax/nodes.js';
import { closest, is, spanOf, type Path } from '../syntax/walk.js';

export const callsSuper = (statements: Node[]): boolean => statements.some(isSuperCall);

/** The mutants that skip just this statement or block too, because it is all that something around it holds. */
export function twinsAround(statement: Path): Rival[] {
  const { parent, key } = statement;
  const twin = (operator: string, node: Node): Rival => ({
    operator,
    anchor: spanOf(node).start,
    twin: true,
  });
  if (is(parent, 'BlockStatement') && parent.node.body.length === 1) {
    return [twin('block', parent.node), twin('function-body', parent.node), ...twinsAround(parent)];
  }
  const isWholeIf = is(parent, 'IfStatement') && key === 'consequent' && !parent.node.alternate;
  if (isWholeIf && !hasEffect(parent.node.test)) return [twin('condition', parent.node.test)];
  return [];
}

const hasEffect = (test: Node): boolean => /^(?:Assignment|Update|Await)Expression$/.test(test.type);

/** The loop or `switch` that an unlabelled `break` here would leave. */
export const breakTarget = (path: Path): Path | undefined =>
  closest(path.parent, (each) => is(each, 'SwitchStatement', ...LOOPS));
