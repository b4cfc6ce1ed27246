import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Task } from '../../../model/harness.js';
import type { Project, TestCommand } from '../../../model/runner.js';
import { fromRoot } from '../../../system/paths.js';
import { quoteForShell } from '../../../system/shell.js';
import { textOf } from '../../common/projects.js';
import { steppedRunner, type Steps } from '../../common/stepped-runner.js';
import { MANIFEST, namesIn, packageHasTests } from '../project.js';
import { readLlvmCoverage } from './llvm-coverage.js';
import { readTestFiles, suiteOf } from './test-files.js';

export const packageTests = ({ directory }: Project, filter?: string): TestCommand => ({
  build: 'swift build --build-tests',
  command: `swift test --skip-build${filter === undefined ? '' : ` --filter ${quoteForShell(filter)}`}`,
  directory,
});

/** The test targets that depend on the one that holds the source. Undefined if that is all, or the manifest is too clever to tell. */
export function testTargetsFor(source: string, manifest: string): string[] | undefined {
  // In a list of dependencies, `.target(name:)` only refers to a target.
  const text = manifest
    .replace(/^\s*\/\/.*/gm, '')
    .replace(/dependencies:\s*\[(?:[^[\]]|\[[^\]]*\])*\]/g, (list) => list.replaceAll('.target', '.byName'));
  const targets = text
    .split(/\.(?=(?:target|executableTarget|testTarget|macro)\s*\()/)
    .slice(1)
    .map((part) => ({ part, name: /^\w+\s*\(\s*name:\s*"([\w-]+)"\s*[,)]/.exec(part)?.[1] }));
  const own = targets.find(
    ({ name, part }) => source.startsWith(`Sources/${name}/`) && part.startsWith('target'),
  );
  const isPlain = ({ name, part }: (typeof targets)[number]): boolean =>
    name !== undefined &&
    !/\bpath:|dependencies:(?!\s*\[)|\]\s*\+|dependencies:\s*\[(?:[^\]]*,)?\s*(?:[a-z]\w*|\.\w+)\s*[,\]]/.test(
      part,
    );
  if (!own || !targets.every(isPlain) || /\.dependencies\b/.test(text)) return undefined;
  const affected = new Set([own]);
  for (const { name } of affected)
    for (const each of targets) if (each.part.includes(`"${name}"`)) affected.add(each);
  const tests = targets.filter(({ part }) => part.startsWith('testTarget'));
  const chosen = tests.filter((each) => affected.has(each));
  return chosen.length > 0 && chosen.length < tests.length
    ? chosen.map(({ name = '' }) => name.replaceAll('-', '_'))
    : undefined;
}

export async function planSwiftTest(task: Task): Promise<Steps> {
  const { project, sources } = task;
  const { likelyFor, failedTest } = await readTestFiles(task);
  const manifest = textOf(project.directory, MANIFEST);
  return {
    stepsFor(source) {
      const suites = likelyFor(source).map(suiteOf);
      const targets = testTargetsFor(fromRoot(project.directory, join(project.root, source)), manifest);
      return [
        ...(suites.length > 0
          ? [{ ...packageTests(project, `[.](${suites.join('|')})/`), isShortcut: true }]
          : []),
        packageTests(project, targets && `^(${targets.join('|')})[.]`),
      ];
    },
    async coverage(copy, limits) {
      const { directory } = copy.project;
      const folder = join(directory, '.build', 'debug', 'codecov');
      rmSync(folder, { recursive: true, force: true });
      const command = { command: 'swift test --enable-code-coverage', directory };
      const { status } = await copy.run(command, [], {
        ...limits,
        timeMs: limits.buildTimeMs ?? limits.timeMs,
      });
      const report = status === 'passed' ? namesIn(folder).find((name) => name.endsWith('.json')) : undefined;
      return report === undefined ? undefined : readLlvmCoverage(textOf(folder, report), [...sources.keys()]);
    },
    failedTest,
  };
}

export const swiftTest = steppedRunner(
  'swift-test',
  ({ directory }) => packageHasTests(directory),
  planSwiftTest,
);
