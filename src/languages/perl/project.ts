import { readdirSync } from 'node:fs';
import { delimiter, isAbsolute, join, relative } from 'node:path';
import type { Copy } from '../../model/harness.js';
import type { Project, TestCommand } from '../../model/runner.js';
import { assetPath } from '../../system/assets.js';
import { isInside } from '../../system/paths.js';
import { hasAny, textOf } from '../common/projects.js';

export const MANIFESTS = ['cpanfile', 'Makefile.PL', 'Build.PL', 'dist.ini', 'minil.toml'];
const TEST_FOLDERS = ['t', 'test', 'tests'];

function namesIn(folder: string, recursive: boolean): string[] {
  try {
    return readdirSync(folder, { recursive, encoding: 'utf8' });
  } catch {
    return [];
  }
}

/** What `prove` is to be given: the folder of `.t` files, or else the `test.pl` of old distributions. */
export function testsIn(directory: string): string | undefined {
  const hasTests = (folder: string): boolean =>
    namesIn(join(directory, folder), true).some((name) => name.endsWith('.t'));
  const isOldStyle = hasAny(directory, 'test.pl') && hasAny(directory, ...MANIFESTS);
  return TEST_FOLDERS.find(hasTests) ?? (isOldStyle ? 'test.pl' : undefined);
}

export const rootAmong = (around: string[]): string | undefined =>
  around.find((folder) => testsIn(folder) !== undefined) ??
  around.find((folder) => hasAny(folder, ...MANIFESTS));

/** Only `make` knows that `Cart.pm` in the top folder is `Shop::Cart`. And `use blib` goes ahead of any other path. */
const loadsFromBlib = (directory: string): boolean =>
  namesIn(directory, false).some((name) => name.endsWith('.pm')) ||
  namesIn(join(directory, 't'), false).some(
    (name) =>
      name.endsWith('.t') && /^\s*use\s+(?:blib\b|lib\b.*\bblib\b)/m.test(textOf(directory, 't', name)),
  );

/** XS code is compiled once. `lib` comes before `blib`, so the mutants there need no build. */
function buildOf(directory: string): string | undefined {
  const make = process.platform === 'win32' ? 'gmake' : 'make';
  if (hasAny(directory, 'Makefile.PL') && loadsFromBlib(directory))
    return `(perl -e "exit(!-f q(Makefile))" || perl Makefile.PL) && ${make}`;
  const names = [
    ...namesIn(directory, false),
    ...['lib', 'xs', 'src'].flatMap((each) => namesIn(join(directory, each), true)),
  ];
  if (!names.some((name) => name.endsWith('.xs'))) return undefined;
  const steps = hasAny(directory, 'Makefile.PL')
    ? `perl Makefile.PL && ${make}`
    : 'perl Build.PL && perl Build';
  return hasAny(directory, 'Makefile.PL', 'Build.PL')
    ? `perl -e "exit(!-d q(blib/arch))" || (${steps})`
    : undefined;
}

/** The project's whole tests, run by `prove` or by a program that takes its arguments. */
export function proveCommand({ directory }: Project, program = 'prove'): TestCommand | undefined {
  const tests = testsIn(directory);
  if (tests === undefined) return undefined;
  const build = buildOf(directory);
  const flags = [
    hasAny(directory, 'lib') ? '-l' : '-I.',
    build !== undefined && '-b',
    hasAny(directory, 't/lib') && '-It/lib',
    // A `.proverc` may ask for parallel runs, whose time says nothing about a mutant's.
    hasAny(directory, '.proverc') && '-j1',
    '-r',
  ];
  return { command: [program, ...flags, tests].filter(Boolean).join(' '), directory, build };
}

export function environment({ project, home }: Pick<Copy, 'project' | 'home'>): Record<string, string> {
  const inCopy = (path: string): string =>
    isAbsolute(path) && isInside(home.root, path) ? join(project.root, relative(home.root, path)) : path;
  const [lib, local] = [join(project.directory, 'lib'), join(project.directory, 'local', 'lib', 'perl5')];
  const folders = [
    assetPath('runtime', 'perl', 'linters'),
    ...(hasAny(lib, '.') ? [lib] : []),
    ...(hasAny(local, '.') ? [local] : []),
    ...(process.env.PERL5LIB ?? process.env.PERLLIB ?? '').split(delimiter).filter(Boolean).map(inCopy),
  ];
  // `./Build test` and `prove -b` would run a stale copy in `blib`. Only `PERL5OPT` comes before that, and it can't quote.
  const readsBlib = /\bBuild\b|\s-[a-z]*b|--blib/.test(
    `${project.command ?? ''} ${textOf(project.directory, '.proverc')}`,
  );
  return {
    PERL5LIB: folders.join(delimiter),
    PERL_MM_USE_DEFAULT: '1',
    ...(readsBlib && !/\s/.test(lib) && { PERL5OPT: `${process.env.PERL5OPT ?? ''} -I${lib}`.trim() }),
  };
}
