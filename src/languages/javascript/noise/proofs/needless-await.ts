import { enclosingFunction } from '../../syntax/nodes.js';
import { closest, is } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { holds } from '../shapes.js';

export const needlessAwait: NoiseRule = {
  name: 'needless-await',
  reason: 'Equivalent: an `async` function waits for what it returns anyway.',
  isMutant({ candidate, path }) {
    if (candidate.operator !== 'await-removal') return false;
    const owner = enclosingFunction(path);
    if (!owner || !(is(path.parent, 'ReturnStatement') || (path.parent === owner && path.key === 'body')))
      return false;
    // Each of these does something as the function is left, which would then come first.
    const waitsInside =
      closest(path, (each) => each === owner || is(each, 'TryStatement', 'ForOfStatement')) !== owner;
    return (
      !waitsInside &&
      !holds(owner, (each) => is(each, 'VariableDeclaration') && each.node.kind.includes('using'))
    );
  },
  skips: ['async function f() { go(); return «await a→a»; }'],
  keeps: [
    'async function f() { try { return await a; } catch { b(); } }',
    'async function f() { using file = open(); return await read(file); }',
    'async function f() { await a; }',
  ],
};
