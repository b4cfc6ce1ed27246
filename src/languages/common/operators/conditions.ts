import type { Rival } from '../../../model/mutant.js';
import { withoutParentheses, type Branch, type Syntax } from '../syntax.js';
import type { Node } from '../tree/node.js';
import { branchKindOf, clusterOf, isNot, isTruthValue, neutralValueOf, wholeCondition } from './logic.js';
import { quote, type Operator, type Proposal } from './operator.js';

export const condition: Operator = {
  name: 'condition',
  level: 'basic',
  *mutate(node, syntax) {
    const branch = syntax.branch(node);
    if (branch) yield* forceBranch(branch, syntax);
    const neutral = neutralValueOf(node, syntax);
    const operation = syntax.operation(node);
    if (!operation && !isNot(node, syntax)) return;
    const whole = wholeCondition(node, syntax);
    const isTested = branchKindOf(whole, syntax) !== undefined;
    if (!isTested && !isTruthValue(node, syntax)) return;
    if (!isTested && whole === node && !isNot(node, syntax)) {
      for (const value of [true, false])
        yield* force(node, value, syntax, { yieldsTo: subtlerWays(node, value, syntax) });
    }
    if (!operation || neutral === undefined) return;
    for (const operand of [operation.left, operation.right]) {
      yield* force(operand, neutral, syntax, {
        hint: `Test a case where ${claim(operand, !neutral, syntax)} and the rest of the condition is ${neutral}.`,
        isOperand: true,
        yieldsTo: subtlerWays(operand, neutral, syntax),
      });
    }
  },
};

export const negatedCondition: Operator = {
  name: 'negated-condition',
  level: 'deep',
  *mutate(node, syntax) {
    const test = syntax.branch(node)?.condition;
    if (!test || syntax.truth(test) !== undefined) return;
    yield {
      ...about(test, syntax),
      replacement: syntax.not(test.text),
      description: `${quote(test)} is negated`,
      hint: `Check a result that depends on ${quote(test)}, once when it is true and once when it is false.`,
      gap: 'assertion',
    };
  },
};

function* forceBranch(branch: Branch, syntax: Syntax): Generator<Proposal> {
  const { kind, condition: test, then, otherwise, isInverted = false } = branch;
  const [enters, skips] = [!isInverted, isInverted];
  const bypasses = then && [{ start: then.start, end: then.end }];
  if (kind === 'loop') {
    const hint = 'Test a case where this loop runs, and check what it does.';
    yield* force(test, skips, syntax, { hint, bypasses });
    return;
  }
  const check = kind === 'if' ? 'what that branch does' : 'the value that it chooses';
  const hint = (value: boolean, what = check): string =>
    `Test a case where ${claim(test, value, syntax)}, and check ${what}.`;
  // One that skips a branch is never redundant: it stands for all the mutants in that branch.
  yield* force(
    test,
    enters,
    syntax,
    otherwise
      ? { hint: hint(skips), bypasses: [{ start: otherwise.start, end: otherwise.end }] }
      : {
          hint: hint(skips, 'that the code it guards does not run'),
          yieldsTo: subtlerWays(test, enters, syntax),
        },
  );
  yield* force(test, skips, syntax, { hint: hint(enters), bypasses });
}

function* force(node: Node, value: boolean, syntax: Syntax, more: Partial<Proposal>): Generator<Proposal> {
  const replacement = syntax.force ? syntax.force(node, value) : syntax[`${value}`];
  if (replacement === undefined || syntax.truth(node) === value) return;
  yield {
    ...about(node, syntax),
    replacement,
    description: `${quote(node)} is always ${value}`,
    hint: `Test a case where ${claim(node, !value, syntax)}, and check the result.`,
    gap: 'input',
    ...more,
  };
}

function about(
  node: Node,
  syntax: Syntax,
): Pick<Proposal, 'span' | 'anchorEnd' | 'subject' | 'context' | 'cluster'> {
  const { span } = node;
  return { span, anchorEnd: span.end, subject: span, context: span, cluster: clusterOf(node, syntax) };
}

function claim(node: Node, value: boolean, syntax: Syntax): string {
  const inner = withoutParentheses(node);
  const negated = isNot(inner, syntax) ? syntax.unary(inner)?.operand : undefined;
  return negated ? claim(negated, !value, syntax) : `${quote(inner)} is ${value}`;
}

/** The mutants within the expression that give it this value for only some inputs. A test that sees one sees it forced. */
function subtlerWays(outer: Node, value: boolean, syntax: Syntax): Rival[] {
  const node = withoutParentheses(outer);
  const negated = isNot(node, syntax) ? syntax.unary(node)?.operand : undefined;
  if (negated) return subtlerWays(negated, !value, syntax);
  const operation = syntax.operation(node);
  if (!operation) return [];
  const { left, operator, right } = operation;
  if (/^[<>]=?$/.test(operator.text))
    return operator.text.endsWith('=') === value ? [] : [{ operator: 'boundary', anchor: operator.start }];
  const neutral = neutralValueOf(node, syntax);
  if (neutral === undefined) return [];
  if (neutral === value) return [{ operator: 'condition', anchor: right.start }];
  return [...subtlerWays(left, value, syntax), ...subtlerWays(right, value, syntax)];
}
