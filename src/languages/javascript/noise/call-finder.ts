import type { Candidate } from '../../../model/mutant.js';
import type { ParsedProgram } from '../syntax/parse.js';
import { is, upFrom, type Path } from '../syntax/walk.js';
import { noiseFinder } from './noise-finder.js';
import { siteOf, type NoiseRule } from './rule.js';
import { chainOf, field, isCall } from './shapes.js';

/** Finds the mutants in calls that the user has named, and in statements that hold nothing else. */
export function callFinder(
  program: ParsedProgram,
  isCallee: (name: string) => boolean,
): (candidate: Candidate) => boolean {
  const isNamed = (path: Path | undefined): boolean => {
    if (!path || !(isCall(path) || is(path, 'NewExpression'))) return false;
    // `audit.record` also names `this.audit.record`.
    return chainOf(path.node).some((_, from, chain) => isCallee(chain.slice(from).join('.')));
  };
  const rule: NoiseRule = { name: '', reason: '', isAction: isNamed, skips: [], keeps: [] };
  const holdsOnlySuchCalls = noiseFinder(program, [rule]);

  return (candidate) => {
    const { path } = siteOf(candidate, program);
    const isInArguments = [...upFrom(path)].some(({ key, parent }) => key === 'arguments' && isNamed(parent));
    // An emptied function is a mutant of that function, even if the call is all that it returns.
    const isTheCall = candidate.operator !== 'function-body' && isNamed(callAt(path));
    return isInArguments || isTheCall || holdsOnlySuchCalls(candidate) !== undefined;
  };
}

function callAt(path: Path | undefined): Path | undefined {
  if (is(path, 'ExpressionStatement')) return callAt(field(path, 'expression'));
  if (is(path, 'AwaitExpression', 'UnaryExpression')) return callAt(field(path, 'argument'));
  return path?.key === 'callee' ? path.parent : path;
}
