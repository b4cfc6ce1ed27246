import { existsSync, readdirSync } from 'node:fs';
import type { Project, TestCommand } from '../../model/runner.js';
import { assetPath } from '../../system/assets.js';
import { foldersUpFrom } from '../../system/paths.js';
import { quoteForShell } from '../../system/shell.js';
import { filesUnder } from '../common/dependents.js';
import { hasAny, isOnPath, textOf } from '../common/projects.js';
import { isTest } from './mutator.js';

/** One framework's tests in a project. */
export interface Suite {
  framework: 'rspec' | 'minitest';
  /** From the project's directory. */
  files: string[];
  /** The command for all of them. */
  whole: string;
  only(files: readonly string[]): string;
}

/** What Rails leaves out of `rails test`, and what holds no tests of the project's own. */
const ASIDE = /^[^/]+\/(?:system|dummy|fixtures)\//;

const TEST_TASK = /TestTask\.(?:new|create)\b(?![ (]*[:'"](?!test\b))|\btask[ (]+:?['"]?test\b(?!['"]?:\w)/;
/** A linter would fail on mutants that every test lets pass. */
const LINTS_FIRST = /\b(?:task|new|create)[ (]+:?['"]?test\b.*(?:rubocop|standard|lint|steep|reek)/;

const listed = (files: readonly string[]): string => files.map(quoteForShell).join(' ');

/** `bundle install` leaves a lockfile. Without one, the gems are the machine's own. */
function bundleExec({ root, directory }: Project): string {
  const home = [...foldersUpFrom(directory, root)].find((folder) => hasAny(folder, 'Gemfile', 'gems.rb'));
  const isInstalled = process.env.BUNDLE_GEMFILE || (home && hasAny(home, 'Gemfile.lock', 'gems.locked'));
  return isInstalled && isOnPath('bundle') ? 'bundle exec ' : '';
}

function usesRspec(directory: string, specs: readonly string[]): boolean {
  if (specs.length === 0) return false;
  const text = ['spec/spec_helper.rb', 'spec/helper.rb', ...specs.slice(0, 3)]
    .map((path) => textOf(directory, path))
    .join('\n');
  return hasAny(directory, '.rspec') || /\bRSpec\b/.test(text) || !/minitest|\bmust_\w+/i.test(text);
}

function minitest(project: Project, files: string[]): Suite {
  const { directory } = project;
  const framework = 'minitest';
  if (hasAny(directory, 'bin/rails') && hasAny(directory, 'config/application.rb', 'test/dummy')) {
    const whole = 'ruby bin/rails test';
    return { framework, files, whole, only: (some) => `${whole} ${listed(some)}` };
  }
  const exec = bundleExec(project);
  const rakefile = textOf(directory, 'Rakefile');
  const folders = [...new Set(files.map((path) => path.split('/')[0] ?? ''))];
  const libs = [...rakefile.matchAll(/\.libs\b.*/g)].flatMap(
    ([line]) => line.match(/[\w/.-]+/g)?.slice(1) ?? [],
  );
  const loadPath = [
    ...new Set([
      'lib',
      ...folders.map((name) => (name.endsWith('.rb') ? '.' : name)),
      ...libs.filter((name) => hasAny(directory, name)),
    ]),
  ];
  const loader = `ruby ${listed([...loadPath.map((name) => `-I${name}`), assetPath('runtime', 'ruby', 'load_tests.rb')])}`;
  const only = (some: readonly string[]): string => `${exec}${loader} ${listed(some)}`;
  // A Rakefile loads tools that the tests can do without, so it may not load until the bundle is installed.
  const canLoad = exec !== '' || (isOnPath('rake') && !hasAny(directory, 'Gemfile'));
  const usesRake = canLoad && TEST_TASK.test(rakefile) && !LINTS_FIRST.test(rakefile);
  return { framework, files, whole: usesRake ? `${exec}rake test` : only(folders), only };
}

/** Tests that lie beside their sources, with no folder of their own. */
function flatSuites(project: Project): Suite[] {
  const { directory } = project;
  const names = existsSync(directory) ? readdirSync(directory).sort() : [];
  const having = (pattern: RegExp): string[] =>
    names.filter(
      (name) => /^test_.*\.rb$|_(?:test|spec)\.rb$/.test(name) && pattern.test(textOf(directory, name)),
    );
  const [specs, tests] = [
    having(/^RSpec\.describe\b/m),
    having(/^require.*(?:minitest\/autorun|test.unit)/m),
  ];
  return [
    ...(specs.length > 0 ? [rspec(project, specs, true)] : []),
    ...(tests.length > 0 ? [minitest(project, tests)] : []),
  ];
}

function rspec(project: Project, files: string[], needsNames = false): Suite {
  const command = `${bundleExec(project)}rspec`;
  const only = (some: readonly string[]): string => `${command} ${listed(some)}`;
  return { framework: 'rspec', files, whole: needsNames ? only(files) : command, only };
}

export function suitesOf(project: Project): Suite[] {
  const { directory } = project;
  const specFolder = /--default-path[ =](\S+)/.exec(textOf(directory, '.rspec'))?.[1] ?? 'spec';
  const specs = filesUnder(directory, specFolder).filter(isTest);
  const isRspec = usesRspec(directory, specs);
  const tests = [
    ...['test', 'tests'].flatMap((folder) => filesUnder(directory, folder)),
    ...(isRspec ? [] : specs),
  ].filter((path) => isTest(path) && !ASIDE.test(path) && !(isRspec && specs.includes(path)));
  const suites = [
    ...(isRspec ? [rspec(project, specs)] : []),
    ...(tests.length > 0 ? [minitest(project, [...new Set(tests)])] : []),
  ];
  return suites.length === 0 ? flatSuites(project) : suites;
}

export function findTestCommand(project: Project): TestCommand | undefined {
  const commands = suitesOf(project).map(({ whole }) => whole);
  return commands.length > 0 ? { command: commands.join(' && '), directory: project.directory } : undefined;
}
