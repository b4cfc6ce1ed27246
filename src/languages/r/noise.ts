import type { NoiseRule, NoisyCalls } from '../common/noise.js';
import type { Node } from '../common/tree/node.js';
import { calledName, tokenOf } from './nodes.js';

export const NOISY_CALLS: NoisyCalls = {
  logging:
    /^(?:\w+::)?(?:packageStartupMessage|log_(?:trace|debug|info|success|warn|error|fatal)|flog\.\w+|log(?:debug|info|warn|error)|cli_progress_\w+|setTxtProgressBar|lgr?\$(?:trace|debug|info|warn|error|fatal))$/,
  waiting: /^Sys\.sleep$/,
};

const isCallFlag = (node: Node): boolean =>
  node.is('argument') &&
  /^(?:call\.|domain)$/.test(node.field('name')?.text ?? '') &&
  /^(?:stop|warning|message)$/.test(calledName(node.parent?.parent));

const errorHeading: NoiseRule = {
  name: 'error-heading',
  reason: 'It changes only whether a message names its call, or is translated.',
  excuses: ({ anchor }, node) => {
    const place = node.around({ start: anchor, end: anchor + 1 });
    return [place, ...place.ancestors()].some(isCallFlag);
  },
};

const GIVES_ONE =
  /^(?:is\.(?:null|numeric|character|logical|integer|double|factor|list|function|vector|matrix|atomic|data\.frame)|isTRUE|isFALSE|identical|inherits|missing|any|all|anyNA|length|n(?:row|col)|sum|min|max|mean)$/;

function isSingle(node: Node): boolean {
  if (node.is('call')) return GIVES_ONE.test(calledName(node));
  const isElementWise =
    node.is('parenthesized_expression') || /^(?:[!&|]+|[<>=!]=?)$/.test(tokenOf(node) ?? '');
  return isElementWise ? node.named.every(isSingle) : node.is('float', 'integer', 'string', 'true', 'false');
}

const singleValues: NoiseRule = {
  name: 'single-values',
  reason: 'For single values, `&` and `&&` agree, and so do `|` and `||`.',
  excuses: ({ operator }, node) =>
    operator === 'vector-logic' && tokenOf(node)?.length === 1 && isSingle(node),
};

export const NOISE_RULES: readonly NoiseRule[] = [errorHeading, singleValues];
