import type { Comment } from '../../model/language.js';
import { defineMutator, type Marked } from '../common/mutator.js';
import { NOISE_RULES } from './noise.js';
import { regex } from './operators/regex.js';
import { callRemoval, definedOr, loopControl, operandRemoval, sortOrder } from './operators/values.js';
import { syntax } from './syntax.js';

const LEFT_OUT =
  /(?:^|\/)(?:x?t|blib|_build|local\/(?:lib|bin|cache))\/|^(?:inc|author|maint|eg)\/|(?:^|\/)(?:Makefile|Build)\.pl$/;
const SKIP = /^#*\s*MUTANT_SKIP_(BEGIN|END)\b/;

export const isTest = (path: string): boolean => /\.t$|(?:^|\/)test\.pl$/.test(path);

/** App::Test::Generator's regions. One that is never closed sets nothing aside. */
function skippedRegions(comments: readonly Comment[]): Marked[] {
  const regions: Marked[] = [];
  let start: number | undefined;
  for (const { span, text } of comments) {
    const edge = SKIP.exec(text)?.[1];
    if (edge === 'BEGIN') start ??= span.start;
    if (edge !== 'END' || start === undefined) continue;
    regions.push({
      span: { start, end: span.end },
      reason: 'Between `## MUTANT_SKIP_BEGIN` and `## MUTANT_SKIP_END`.',
    });
    start = undefined;
  }
  return regions;
}

export const perlMutator = defineMutator({
  dialects: { '.pl': 'perl', '.pm': 'perl', '.t': 'perl' },
  read: async ({ text }) => (await import('./parser/index.js')).parsePerl(text),
  syntax,
  lineComment: '#',
  isTest,
  isLeftOut: ({ path }) => LEFT_OUT.test(path),
  operators: [operandRemoval, definedOr, sortOrder, callRemoval, regex, loopControl],
  levels: { 'return-value': 'standard' },
  noisyCalls: {
    logging:
      /^(?:warn|(?:Carp::)?(?:carp|cluck)|warnings::warn(?:if)?|(?:printf?|say) STDERR|STDERR->(?:printf?|say)|(?:Sys::Syslog::)?syslog|TRACE|DEBUG|INFO|WARN|ERROR|FATAL|D?log_(?:trace|debug|info|warn|error)|.*(?:\{_?log(?:ger)?\}|get_logger(?:\(\))?)->(?:trace|debug|info|notice|warn|warning|error|fatal)f?|.*log(?:ger)?->(?:fatal|is_(?:trace|debug|info)))$/,
    metrics: /^(?:Net::Statsd::\w+|.*\{(?:statsd|metrics)\}->\w+)$/,
    waiting: /^(?:Time::HiRes::)?nanosleep$/,
  },
  noiseRules: NOISE_RULES,
  markers: { pattern: SKIP, read: (_, comments) => skippedRegions(comments) },
});
