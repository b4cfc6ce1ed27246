import { isFunction, isMember, isUndefined, LOOPS, sibling } from '../../syntax/nodes.js';
import { is, type Path } from '../../syntax/walk.js';
import { isPure } from '../effects.js';
import type { NoiseRule } from '../rule.js';
import { holds } from '../shapes.js';

/** The function, loop or `switch` whose body ends when this statement does. */
function endsBodyOf(statement: Path): Path | undefined {
  const { parent } = statement;
  if (!parent || isFollowed(statement)) return undefined;
  if (isFunction(parent) || is(parent, 'SwitchStatement', ...LOOPS)) return parent;
  // A jump out of `finally` discards what was being thrown or returned.
  if (statement.key === 'finalizer') return undefined;
  const passesOn = is(
    parent,
    'BlockStatement',
    'IfStatement',
    'SwitchCase',
    'TryStatement',
    'CatchClause',
    'LabeledStatement',
  );
  return passesOn ? endsBodyOf(parent) : undefined;
}

/** Whether more runs after it in its list. Cases that are empty, or only `break`, add nothing. */
function isFollowed(path: Path): boolean {
  for (let step = 1; ; step++) {
    const next = sibling(path, step);
    if (next?.type !== 'SwitchCase') return next !== undefined;
    const [first] = next.consequent;
    if (first) return first.type !== 'BreakStatement' || Boolean(first.label);
  }
}

/** Whether it is a jump to where the code would go anyway. */
function isNeedlessJump(statement: Path): boolean {
  const { node } = statement;
  let ended = endsBodyOf(statement);
  if (node.type === 'BreakStatement') return !node.label && is(ended, 'SwitchStatement');
  while (is(ended, 'SwitchStatement')) ended = endsBodyOf(ended);
  if (node.type === 'ContinueStatement') return !node.label && is(ended, ...LOOPS);
  const returnsNothing = node.type === 'ReturnStatement' && (!node.argument || isUndefined(node.argument));
  return returnsNothing && ended !== undefined && isFunction(ended);
}

export const needlessJump: NoiseRule = {
  name: 'needless-jump',
  reason: 'Equivalent: the jump leads where the code goes anyway.',
  isAction: (path) =>
    is(path, 'BreakStatement', 'ContinueStatement', 'ReturnStatement') && isNeedlessJump(path),
  // A mutant of `a?.b` or `a && a.b` may throw.
  allowsGuard: (test) => isPure(test) && !holds(test, ({ node }) => isMember(node)),
  // Where `continue` is needless, `break` is not.
  spares: ['loop-control'],
  skips: [
    'function f() { a(); if (b) { c(); «return;» } }',
    'function f() { a(); «if (b) return undefined;» }',
    'for (const a of b) { c(); «continue;→» }',
    'switch (a) { case 1: b(); «break;» case 2: «default: break;» }',
  ],
  keeps: [
    'function f() { if (b) return; c(); }',
    'function f() { for (const a of b) { c(); return; } }',
    'function f() { try { a(); } finally { b(); return; } }',
    'switch (a) { case 1: b(); break; default: c(); }',
    'for (const a of b) { c(); break; }',
  ],
};
