import type { NoiseRule, NoisyCalls } from '../common/noise.js';
import type { Node } from '../common/tree/node.js';
import { calledName } from './nodes.js';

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

export const NOISE_RULES: readonly NoiseRule[] = [errorHeading];
