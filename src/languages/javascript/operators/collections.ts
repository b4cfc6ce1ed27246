import { removeListItem } from '../syntax/edits.js';
import { dottedName } from '../syntax/nodes.js';
import { outerSpan } from '../syntax/tokens.js';
import { childrenOf, spanOf, textOf, type Path } from '../syntax/walk.js';
import { FILLER } from './literals.js';
import { isExportedObject } from './off-limits.js';
import { becomes, defineOperator, quote, withLeadIn, type Proposal } from './operator.js';

const MOST_NAMED = 3;

function empty(path: Path, replacement: string, hint: string): Proposal {
  const span = spanOf(path.node);
  return {
    span,
    replacement,
    // Its id should outlive an edit to what it holds.
    context: withLeadIn(path, span.start + 1),
    description: becomes(textOf(path), replacement),
    hint,
    gap: 'assertion',
    bypasses: [{ start: span.start + 1, end: span.end - 1 }],
  };
}

export const array = defineOperator({
  name: 'array',
  level: 'standard',
  visits: ['ArrayExpression', 'NewExpression', 'CallExpression'],
  *mutate(path) {
    const { node } = path;
    if (node.type !== 'ArrayExpression') {
      if (dottedName(node.callee) !== 'Array' || node.arguments.length === 0) return;
      const replacement = `${node.type === 'NewExpression' ? 'new ' : ''}Array()`;
      yield empty(path, replacement, `Check the length and contents of ${quote(path)}.`);
    } else if (node.elements.length > 0) {
      yield empty(path, '[]', `Check a result that depends on the elements of ${quote(path)}.`);
    } else {
      const hint = 'Check that this array starts empty: compare a whole result, not only a part of it.';
      yield { ...empty(path, `['${FILLER}']`, hint), bypasses: [] };
    }
  },
  examples: [
    { source: 'x = [a, b]', mutants: ['x = []'] },
    { source: 'x = []', mutants: ["x = ['mutagate']"] },
    { source: 'new Array(3)', mutants: ['new Array()'] },
    { source: '[a, b] = pair', mutants: [] },
  ],
});

export const object = defineOperator({
  name: 'object',
  level: 'standard',
  visits: ['ObjectExpression'],
  *mutate(path) {
    if (path.node.properties.length === 0 || isExportedObject(path)) return;
    const { properties } = path.node;
    const names = properties.slice(0, MOST_NAMED).map((each) => quote(path, 'key' in each ? each.key : each));
    const listed = names.join(', ') + (properties.length > MOST_NAMED ? ', …' : '');
    yield empty(path, '{}', `Check a result that depends on what this object holds (${listed}).`);
  },
  examples: [
    {
      source: 'x = { a, b }',
      mutants: ['x = {}'],
      hint: 'Check a result that depends on what this object holds (`a`, `b`).',
    },
    { source: 'x = { }', mutants: [] },
    { source: 'module.exports = { a, b }', mutants: [] },
  ],
});

function* removeEach(list: Path, name: (item: Path) => string): Generator<Proposal> {
  const items = childrenOf(list);
  for (const item of items) {
    yield {
      ...removeListItem(item),
      anchor: outerSpan(item.source, item.node).start,
      subject: spanOf(item.node),
      context: spanOf('key' in item.node ? item.node.key : item.node),
      description: `${name(item)} is removed`,
      hint: `Check a result that depends on ${name(item)}.`,
      gap: 'assertion',
      bypasses: [spanOf(item.node)],
      cluster: spanOf(list.node),
      ...(items.length === 1 && {
        yieldsTo: ['array', 'object'].map((operator) => ({
          operator,
          anchor: spanOf(list.node).start,
          twin: true,
        })),
      }),
    };
  }
}

export const elementRemoval = defineOperator({
  name: 'element-removal',
  level: 'deep',
  visits: ['ArrayExpression'],
  mutate: (path) => removeEach(path, (item) => `the element ${quote(item)}`),
  examples: [
    { source: 'x = [a, b]', mutants: ['x = [b]', 'x = [a]'] },
    { source: 'x = [(a, b), ...c,]', mutants: ['x = [...c,]', 'x = [(a, b), ]'] },
  ],
});

export const propertyRemoval = defineOperator({
  name: 'property-removal',
  level: 'deep',
  visits: ['ObjectExpression'],
  mutate: (path) =>
    isExportedObject(path)
      ? []
      : removeEach(path, (item) =>
          'key' in item.node ? `the property ${quote(item, item.node.key)}` : quote(item),
        ),
  examples: [
    {
      source: 'x = { a: 1, b }',
      mutants: ['x = { b }', 'x = { a: 1 }'],
      hint: 'Check a result that depends on the property `a`.',
    },
  ],
});
