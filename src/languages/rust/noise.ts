import type { NoiseRule, NoisyCalls } from '../common/noise.js';
import type { Node } from '../common/tree/node.js';
import { macroNameOf } from './macros.js';

export const noisyCalls: NoisyCalls = {
  logging:
    /^(?:::)?(?:(?:log|tracing|defmt|slog|std)::)?(?:trace|debug|info|warn|error|log|event|(?:\w+_)?span|(?:log_)?enabled|dbg|eprint|eprintln)!$/,
  metrics: /^(?:metrics::)?(?:(?:increment|describe)_)?(?:counter|gauge|histogram)!(?:\(.*\)\s*\.\w+)?$/s,
  'capacity-hint': /(?:::|\.)(?:with_capacity|reserve|reserve_exact|shrink_to|shrink_to_fit)$/,
};

const isImplementationOf = (node: Node | undefined, trait: RegExp): boolean =>
  node?.is('impl_item') === true && trait.test(node.field('trait')?.text ?? '');

export const noiseRules: NoiseRule[] = [
  {
    name: 'debug-assertion',
    reason: 'It changes only a check that correct code never fails.',
    covers: (node) => /^(?:debug_assert\w*|unreachable)!$/.test(macroNameOf(node) ?? ''),
  },
  {
    name: 'debug-output',
    reason: 'It changes only how a value is shown for debugging.',
    covers: (node) => isImplementationOf(node, /(?:^|::)Debug$/),
  },
  {
    name: 'panic-message',
    reason: 'It changes only the words of a panic.',
    excuses: ({ operator }, node) =>
      operator === 'string' &&
      /\.\s*expect(?:_err)?$/.test(node.closest('arguments')?.parent?.field('function')?.text ?? ''),
  },
  {
    name: 'size-hint',
    reason: 'It changes only an estimate, on which no caller may rely.',
    covers: (node) =>
      node.is('function_item') &&
      node.field('name')?.text === 'size_hint' &&
      isImplementationOf(node.closest('impl_item'), /Iterator|Stream/),
  },
];
