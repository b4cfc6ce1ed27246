import { delimiter, isAbsolute, join, relative } from 'node:path';
import type { Copy } from '../../model/harness.js';
import { assetPath } from '../../system/assets.js';
import { isInside } from '../../system/paths.js';

const PRELOAD = 'mutagate_preload';

export function environment({ project, home }: Pick<Copy, 'project' | 'home'>): Record<string, string> {
  const { RUBYOPT, RUBYLIB, BUNDLE_GEMFILE } = process.env;
  const inCopy = (path: string): string =>
    isAbsolute(path) && isInside(home.root, path) ? join(project.root, relative(home.root, path)) : path;
  const runtime = assetPath('runtime', 'ruby');
  // RUBYOPT has no way to quote a space.
  const hasSpace = /\s/.test(runtime);
  const loadPath = [...(RUBYLIB?.split(delimiter).map(inCopy) ?? []), ...(hasSpace ? [runtime] : [])];
  return {
    RUBYOPT: [`-r${hasSpace ? PRELOAD : join(runtime, PRELOAD)}`, RUBYOPT].filter(Boolean).join(' '),
    ...(loadPath.length > 0 && { RUBYLIB: loadPath.join(delimiter) }),
    ...(BUNDLE_GEMFILE && { BUNDLE_GEMFILE: inCopy(BUNDLE_GEMFILE) }),
    // Spring would serve code from before the mutant. So would Bootsnap, which goes by a file's size and second.
    DISABLE_SPRING: '1',
    DISABLE_BOOTSNAP_COMPILE_CACHE: '1',
  };
}
