import { contains, overlaps } from '../../model/source.js';
import type { NoiseRule, NoisyCalls } from '../common/noise.js';
import type { Node } from '../common/tree/node.js';
import { PLATFORM } from './syntax/platforms.js';

export const noisyCalls: NoisyCalls = {
  logging:
    /^(?:(?:.*\.)?_*(?:\w+_)?(?:log|logger)|.*\bget_?logger\(.*\))\.(?:debug|info|warn|warning|error|exception|critical|fatal|log|success|trace|setLevel|addHandler)$|^logging\.basicConfig$|^traceback\.print_\w+$/i,
  metrics: /\.labels\(.*\)\.(?:inc|dec|set|observe)$|^[A-Z_]+\.(?:inc|observe)$/,
};

/** A rule for the mutants that drop or alter a keyword argument. */
const keywordRule = (name: string, reason: string, pattern: RegExp): NoiseRule => ({
  name,
  reason,
  excuses({ operator, anchor }, node) {
    const at = node.around({ start: anchor, end: anchor + 1 });
    const argument = [at, ...at.ancestors()].find((each) => each.is('keyword_argument'));
    if (!argument || !pattern.test(argument.text.replace(/\s+/g, ''))) return false;
    return operator === 'argument-removal' || contains(argument, node);
  },
});

const isPlatformCheck = (node: Node): boolean =>
  node.is('comparison_operator', 'call') && PLATFORM.test(node.children[0]?.text ?? '');

export const noiseRules: readonly NoiseRule[] = [
  {
    name: 'debug-assertion',
    reason: 'It changes only an `assert`, which no correct run fails and `python -O` leaves out.',
    covers: (node) =>
      node.is('assert_statement') ||
      (node.is('if_statement') && node.field('condition')?.text === '__debug__'),
  },
  {
    name: 'platform-check',
    reason: 'It changes only which platform or version of Python the code is for.',
    excuses: ({ span }, node) =>
      [node, ...node.ancestors()].some((each) => isPlatformCheck(each) && overlaps(each, span)),
  },
  keywordRule('time-out', 'It changes only how long the code is willing to wait.', /^timeout=/),
  keywordRule('warning-origin', 'It changes only which line a warning names.', /^stacklevel=/),
  keywordRule(
    'default-encoding',
    'UTF-8 is also what Python takes here by default.',
    /^encoding=['"]utf-?8['"]$/i,
  ),
  keywordRule(
    'help-text',
    'It changes only a help text.',
    /^(?:help|help_text|metavar|epilog|verbose_name)=/,
  ),
];
