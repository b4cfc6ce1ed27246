import { isUndefined } from '../../syntax/nodes.js';
import { is, type Path } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';

function blanksOwnField(statement: Path): boolean {
  const change = is(statement, 'ExpressionStatement') ? statement.node.expression : undefined;
  if (change?.type !== 'AssignmentExpression' || change.operator !== '=') return false;
  const { left, right } = change;
  return left.type === 'MemberExpression' && left.object.type === 'ThisExpression' && isUndefined(right);
}

export const blankField: NoiseRule = {
  name: 'blank-field',
  reason: 'A constructor only declares this field: it reads as `undefined` with or without the line.',
  isMutant({ candidate, path }) {
    const owner = path.parent?.parent;
    const isInConstructor = is(owner, 'ClassMethod') && owner.node.kind === 'constructor';
    return candidate.operator === 'statement-removal' && isInConstructor && blanksOwnField(path);
  },
  skips: ['class Task { constructor(name) { «this.owner = undefined;» this.name = name; } }'],
  keeps: [
    'class Task { reset() { this.owner = undefined; } }',
    'class Task { constructor() { this.owner = null; } }',
    'class Task extends Job { constructor(free) { super(); if (free) { this.owner = undefined; } } }',
  ],
};
