import { is } from '../../syntax/walk.js';
import type { NoiseRule } from '../rule.js';
import { asArgument, lastName } from '../shapes.js';

const HOOK = /^use(?:\w*Effect|Memo|Callback|ImperativeHandle)$/;

export const constantDependency: NoiseRule = {
  name: 'constant-dependency',
  reason: 'Equivalent: a React hook only compares its list with the last one, and a constant never differs.',
  isMutant({ candidate, path }) {
    if (candidate.operator !== 'array' || !is(path, 'ArrayExpression')) return false;
    const { call, index } = asArgument(path) ?? {};
    return (
      path.node.elements.length === 0 && call !== undefined && index !== 0 && HOOK.test(lastName(call.node))
    );
  },
  skips: ['React.useEffect(load, «[]»);'],
  keeps: ['useEffect(load, [id]);', 'useState([]);'],
};
