import { is } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';

export const idleStatement: NoiseRule = {
  name: 'idle-statement',
  reason: 'Equivalent: the statement does nothing.',
  isAction(path, { framework }) {
    if (is(path, 'DebuggerStatement', 'TSTypeAliasDeclaration', 'TSInterfaceDeclaration')) return true;
    const holder = is(path.parent, 'UnaryExpression') ? path.parent.parent : path.parent;
    const inner = is(path, 'TSSatisfiesExpression', 'TSAsExpression') ? path.node.expression : path.node;
    if (!is(holder, 'ExpressionStatement')) return false;
    // In a component, to name a variable is to depend on it.
    return inner.type === 'Identifier' ? framework === undefined : /(?<!Template)Literal$/.test(inner.type);
  },
  allowsGuard: () => false,
  skips: ['function f(unused) «{ void unused; }»', 'go(); «kind satisfies never;»'],
  keeps: ['void go();', 'element.offsetHeight;', 'const f = () => value;'],
};
