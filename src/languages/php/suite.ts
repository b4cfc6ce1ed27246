import { existsSync, readdirSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import type { Project, TestCommand } from '../../model/runner.js';
import { foldersUpFrom } from '../../system/paths.js';
import { quoteForShell } from '../../system/shell.js';
import { filesUnder } from '../common/dependents.js';
import { hasAny, textOf } from '../common/projects.js';
import { binOf, manifestOf, vendorOf } from './composer.js';

export const CONFIGS = ['phpunit.xml', 'phpunit.dist.xml', 'phpunit.xml.dist'];
const TEST_FOLDERS = ['tests', 'test', 'Tests'];

export interface Suite {
  framework: 'phpunit' | 'pest';
  /** Whether its config takes files for tests that are not named as usual. */
  hasOwnNames: boolean;
  /** The command for all tests, with more options. */
  command(...options: string[]): string;
}

/** A program that Composer installed, for this package or for the repository around it. */
function findProgram({ root, directory }: Project, name: string): string | undefined {
  const path = [...foldersUpFrom(directory, root)]
    .flatMap((folder) =>
      [`${binOf(folder)}/${name}`, `bin/${name}`, `${name}.phar`, `tools/${name}`].map((each) =>
        resolve(folder, each),
      ),
    )
    .find((each) => /^(?:#!.*php.*\s+)?<\?php/.test(textOf(each)));
  return path && `php ${quoteForShell(relative(directory, path).replaceAll('\\', '/'))}`;
}

function testFolderOf(directory: string): string | undefined {
  const folder = TEST_FOLDERS.find((name) =>
    filesUnder(directory, name).some((path) => path.endsWith('Test.php')),
  );
  if (folder !== undefined || !existsSync(directory) || hasAny(directory, 'vendor')) return folder;
  // Tests may lie beside their sources.
  const beside = readdirSync(directory).filter((name) => name.endsWith('Test.php'));
  return beside.some((name) => textOf(directory, name).includes('PHPUnit')) ? '.' : undefined;
}

export function suiteOf(project: Project): Suite | undefined {
  const { directory } = project;
  const config = CONFIGS.find((name) => hasAny(directory, name));
  const folder = testFolderOf(directory);
  const { require, 'require-dev': development } = manifestOf(directory);
  const isPest = 'pestphp/pest' in { ...require, ...development } || hasAny(directory, 'tests/Pest.php');
  if (config === undefined && folder === undefined) return undefined;

  const pest =
    findProgram(project, 'pest') ?? (isPest ? `php ${quoteForShell(`${binOf(directory)}/pest`)}` : undefined);
  const installed = pest ?? findProgram(project, 'phpunit') ?? findProgram(project, 'simple-phpunit');
  const settings = config === undefined ? '' : textOf(directory, config);
  // Composer's own launcher loads the autoloader, and one on the PATH does not.
  const starters = [
    ...(config === undefined && !pest ? [`${folder}/bootstrap.php`] : []),
    ...(installed ? [] : [`${vendorOf(directory)}/autoload.php`]),
  ];
  const bootstrap = /\bbootstrap\s*=/.test(settings)
    ? undefined
    : starters.find((path) => hasAny(directory, path));
  const first = ['--no-coverage', ...(bootstrap ? ['--bootstrap', bootstrap] : [])];
  const last = /<testsuite\b/.test(settings) || folder === undefined || pest ? [] : [folder];
  return {
    framework: pest ? 'pest' : 'phpunit',
    hasOwnNames: /<testsuite\b[^]*(?:\bsuffix=["'](?!Test\.php)|<file\b)[^]*<\/testsuite>/.test(settings),
    command: (...options) =>
      [installed ?? 'phpunit', ...[...first, ...options, ...last].map(quoteForShell)].join(' '),
  };
}

export function findTestCommand(project: Project): TestCommand | undefined {
  const suite = suiteOf(project);
  return suite && { command: suite.command(), directory: project.directory };
}
