import { keepOnly } from '../syntax/edits.js';
import { enclosingFunction } from '../syntax/nodes.js';
import { closest, is } from '../syntax/walk.js';
import { defineOperator, quote } from './operator.js';

export const awaitRemoval = defineOperator({
  name: 'await-removal',
  level: 'deep',
  visits: ['AwaitExpression'],
  *mutate(path) {
    const { argument } = path.node;
    const returned = is(path.parent, 'ReturnStatement', 'ArrowFunctionExpression');
    const owner = enclosingFunction(path);
    const guarded = closest(path, (each) => each === owner || is(each, 'TryStatement')) !== owner;
    if (returned && !guarded) return;
    yield {
      ...keepOnly(path, argument),
      description: `${quote(path, argument)} is not awaited`,
      hint: `Test a case where ${quote(path, argument)} finishes late or fails.`,
      gap: 'timing',
    };
  },
  examples: [
    { source: 'await save()', mutants: ['save()'] },
    { source: 'async () => { return await a; }', mutants: [] },
    {
      source: 'async () => { try { return await a; } catch {} }',
      mutants: ['async () => { try { return a; } catch {} }'],
    },
  ],
});
