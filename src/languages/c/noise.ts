import type { NoiseRule, NoisyCalls } from '../common/noise.js';
import type { Syntax } from '../common/syntax.js';
import type { Node } from '../common/tree/node.js';

export const noisyCalls: NoisyCalls = {
  logging:
    /^(?:perror|syslog|printk|spdlog::\w+|q(?:Debug|Info|Warning|Critical)|(?:\w+_)?(?:log|LOG)_?(?:trace|debug|info|warn|warning|error|TRACE|DEBUG|INFO|WARN|WARNING|ERROR|[VDIWE])|SPDLOG_\w+|[DV]?LOG|DBG|TRACE|DEBUG_PRINT\w*|pr_(?:debug|info|warn|err))$/,
  waiting: /^(?:nanosleep|(?:std::)?this_thread::sleep_for)$/,
  'capacity-hint': /(?:\.|->)(?:reserve|shrink_to_fit)$/,
};

const ERROR_STREAM =
  /^(?:(?:std::)?w?(?:cerr|clog)\s*<<|(?:[DV]?LOG|BOOST_LOG\w*|q(?:Debug|Info|Warning|Critical))\s*\([^()]*\)\s*<<)/;

function writesToErrorStream(node: Node, syntax: Syntax): boolean {
  if (node.is('binary_expression')) return ERROR_STREAM.test(node.text);
  const { callee = '', args = [] } = syntax.call(node) ?? {};
  return (
    /^(?:std::)?(?:v?fprintf|fputs|fputc|fflush)$/.test(callee) && args.some(({ text }) => text === 'stderr')
  );
}

export const noiseRules: NoiseRule[] = [
  {
    name: 'error-stream',
    reason: 'It changes only what is written to the error stream.',
    covers: writesToErrorStream,
  },
  {
    name: 'debug-assertion',
    reason: 'It changes only a check that correct code never fails.',
    covers: (node, syntax) =>
      /^(?:(?:\w+_)?(?:assert|ASSERT)|DCHECK\w*)$/.test(syntax.call(node)?.callee ?? ''),
  },
  {
    name: 'memory-release',
    reason: 'It only makes memory leak, which no test sees without a leak checker.',
    covers: (node, syntax) =>
      node.is('delete_expression') ||
      /^(?:std::|.*(?:\.|->)|[kx]|g_)?(?:free|deallocate)$/.test(syntax.call(node)?.callee ?? ''),
  },
];
