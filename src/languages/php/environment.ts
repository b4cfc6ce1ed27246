import { delimiter } from 'node:path';
import { assetPath } from '../../system/assets.js';

/** Adds folders of `runtime/` to those that PHP reads settings from. An empty entry stands for its usual one. */
export const withSettings = (...folders: string[]): Record<string, string> => ({
  PHP_INI_SCAN_DIR: [
    process.env.PHP_INI_SCAN_DIR ?? '',
    ...['ini', ...folders].map((name) => assetPath('runtime', 'php', name)),
  ].join(delimiter),
});

export const coverageEnvironment = (root: string): Record<string, string> => ({
  ...withSettings('coverage-ini'),
  MUTAGATE_PREPEND: assetPath('runtime', 'php', 'line-coverage.php'),
  MUTAGATE_ROOT: root,
  XDEBUG_MODE: 'coverage',
});
