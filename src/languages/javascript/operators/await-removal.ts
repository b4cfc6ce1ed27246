import { keepOnly } from '../syntax/edits.js';
import { defineOperator, quote } from './operator.js';

export const awaitRemoval = defineOperator({
  name: 'await-removal',
  level: 'deep',
  visits: ['AwaitExpression'],
  *mutate(path) {
    const { argument } = path.node;
    yield {
      ...keepOnly(path, argument),
      description: `${quote(path, argument)} is not awaited`,
      hint: `Test a case where ${quote(path, argument)} finishes late or fails.`,
      gap: 'timing',
    };
  },
  examples: [
    { source: 'await save()', mutants: ['save()'] },
    {
      source: 'async () => { try { return await a; } catch {} }',
      mutants: ['async () => { try { return a; } catch {} }'],
    },
  ],
});
