import { isFunction, withTypes } from '../../syntax/nodes.js';
import { is, textOf, type Path } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { asArgument, field, fields } from '../shapes.js';

/** As in `const Button = define('Button', () => …)`. A name in lower case is more often a key that data is found by. */
function labelsDefinition(path: Path, name: string): boolean {
  const { call, index } = asArgument(path) ?? {};
  if (!call || index !== 0 || !fields(call, 'arguments').some(isFunction)) return false;
  const { parent } = withTypes(call);
  return (
    is(parent, 'VariableDeclarator') && parent.node.id.type === 'Identifier' && parent.node.id.name === name
  );
}

function isDisplayName({ parent, key }: Path, name: string): boolean {
  const left = key === 'right' && is(parent, 'AssignmentExpression') ? field(parent, 'left') : undefined;
  return left !== undefined && textOf(left) === `${name}.displayName`;
}

export const ownName: NoiseRule = {
  name: 'own-name',
  reason:
    'Only a label changes that repeats the name of what it labels, which a test could only repeat again.',
  isValue: (path) =>
    is(path, 'StringLiteral') &&
    /^[$_]?[A-Z]/.test(path.node.value) &&
    (labelsDefinition(path, path.node.value) || isDisplayName(path, path.node.value)),
  skips: ["const Button = define(«'Button'», (props) => props);", "Button.displayName = «'Button'»;"],
  keeps: [
    "const User = model('User', schema);",
    "const status = field('status', (row) => row);",
    "const Button = define('Link', (props) => props);",
    "this.name = 'ParseError';",
  ],
};
