import { contains } from '../../model/source.js';
import type { NoiseRule } from '../common/noise.js';
import { isComparison } from '../common/operators/logic.js';
import { withoutParentheses } from '../common/syntax.js';
import { nameOfCall } from './shapes.js';

const DEBUG_FLAG = /^\$?(?:\w+::)*(?:DEBUG|TRACE)\w*(?:\s*>=?\s*\d+)?$/;
const PLATFORM_VARIABLE = /^"?\$(?:\]|\^[OV])"?$/;
const ONE_SYSTEM = /^\$\^O\s*eq\s*['"](\w+)['"]$/;

const debugging: NoiseRule = {
  name: 'debugging',
  reason: 'It runs only while debugging.',
  covers(node, syntax) {
    const found = syntax.branch(node);
    if (found) return !found.isInverted && !found.otherwise && DEBUG_FLAG.test(found.condition.text);
    return (
      node.is('call') &&
      /^(?:assert(?:_\w+)?|affirm)$/.test(nameOfCall(node) ?? '') &&
      /\bCarp::Assert\b/.test(node.source)
    );
  },
};

const platform: NoiseRule = {
  name: 'platform',
  reason: 'It matters only on another operating system, or under another version of Perl.',
  excuses({ span }, node, syntax) {
    const system = process.platform === 'win32' ? 'MSWin32' : process.platform;
    return [withoutParentheses(node), ...node.ancestors()].some((each) => {
      if (isComparison(each, syntax)) return PLATFORM_VARIABLE.test(each.field('left')?.text ?? '');
      const { condition, then, isInverted } = syntax.branch(each) ?? {};
      const wanted = condition && ONE_SYSTEM.exec(withoutParentheses(condition).text)?.[1];
      return !!wanted && wanted !== system && !isInverted && then !== undefined && contains(then, span);
    });
  },
};

export const NOISE_RULES = [debugging, platform];
