import { spawnSync } from 'node:child_process';
import { join, parse } from 'node:path';
import type { Task } from '../../../model/harness.js';
import type { Project, TestCommand } from '../../../model/runner.js';
import { quoteForShell } from '../../../system/shell.js';
import { textOf } from '../../common/projects.js';
import { steppedRunner, type Steps } from '../../common/stepped-runner.js';
import { isXcodeBundle, namesIn } from '../project.js';
import { readTestFiles, suiteOf } from './test-files.js';

interface Scheme {
  /** The workspace, or else the project. */
  bundle: string;
  name: string;
  testTargets: string[];
  sdk: string;
}

/** By the project's `SDKROOT`: the platform, and a device to ask for where none can be listed. */
const SIMULATORS: Record<string, [platform: string, device: string]> = {
  iphoneos: ['iOS', 'iPhone'],
  appletvos: ['tvOS', 'Apple TV'],
  watchos: ['watchOS', 'Apple Watch'],
  xros: ['visionOS', 'Apple Vision'],
};
const LISTING_MS = 60_000;

/** The shared scheme that has tests, best named after the project; else the one that Xcode makes by itself. */
function findScheme(directory: string): Scheme | undefined {
  const bundles = namesIn(directory).filter(isXcodeBundle);
  const bundle = bundles.find((name) => name.endsWith('.xcworkspace')) ?? bundles[0];
  const settings = bundles.map((name) => textOf(directory, name, 'project.pbxproj')).join('\n');
  if (bundle === undefined) return undefined;
  const shared = bundles.flatMap((each) => {
    const folder = join(directory, each, 'xcshareddata', 'xcschemes');
    return namesIn(folder).map((file) => ({
      name: parse(file).name,
      tests: /<TestAction[^]*<\/TestAction>/.exec(textOf(folder, file))?.[0] ?? '',
    }));
  });
  const tested = shared.filter(({ tests }) =>
    /<Test(?:able|Plan)Reference|shouldAutocreateTestPlan = "YES"/.test(tests),
  );
  const own = parse(bundle).name;
  const scheme = tested.find(({ name }) => name === own) ?? tested[0];
  if (!scheme && !settings.includes('product-type.bundle.unit-test')) return undefined;
  return {
    bundle,
    name: scheme?.name ?? own,
    testTargets: [...(scheme?.tests ?? '').matchAll(/BuildableName = "([^"]+)\.xctest"/g)].map(
      ([, name = '']) => name,
    ),
    sdk: /SDKROOT = "?(\w+)/.exec(settings)?.[1] ?? 'macosx',
  };
}

/** `listing` is what `xcrun simctl list devices available` prints, where the newest system comes last. */
export function destinationFor(sdk: string, listing: () => string): string {
  const [platform, device] = (Object.hasOwn(SIMULATORS, sdk) && SIMULATORS[sdk]) || [];
  if (!platform) return 'platform=macOS';
  const id = [...listing().matchAll(new RegExp(String.raw`^\s*${device}.*\(([\dA-F-]{36})\)`, 'gm'))].at(
    -1,
  )?.[1];
  return `platform=${platform} Simulator,${id === undefined ? `name=${device}` : `id=${id}`}`;
}

let simulators: string | undefined;

const listSimulators = (): string =>
  (simulators ??=
    spawnSync('xcrun', ['simctl', 'list', 'devices', 'available'], { encoding: 'utf8', timeout: LISTING_MS })
      .stdout ?? '');

export function xcodeTests({ directory }: Project, ...more: string[]): TestCommand | undefined {
  const scheme = findScheme(directory);
  if (!scheme) return undefined;
  const { bundle, name, sdk } = scheme;
  const words = [
    ...[bundle.endsWith('.xcworkspace') ? '-workspace' : '-project', bundle, '-scheme', name],
    ...['-destination', destinationFor(sdk, listSimulators), '-derivedDataPath', '.build/DerivedData'],
  ];
  const line = (action: string, ...own: string[]): string =>
    ['xcodebuild', action, ...words, ...own].map(quoteForShell).join(' ');
  return {
    build: line('build-for-testing', 'CODE_SIGNING_ALLOWED=NO'),
    command: line('test-without-building', ...more),
    directory,
  };
}

export async function planXcodebuild(task: Task): Promise<Steps> {
  const { project } = task;
  const { likelyFor, failedTest } = await readTestFiles(task);
  const targets = findScheme(project.directory)?.testTargets ?? [];
  return {
    stepsFor(source) {
      const only = likelyFor(source).flatMap((test) =>
        targets
          .filter((target) => test.split('/').includes(target))
          .map((target) => `-only-testing:${target}/${suiteOf(test)}`),
      );
      const first = only.length > 0 ? xcodeTests(project, ...only) : undefined;
      return [first && { ...first, isShortcut: true }, xcodeTests(project)].flatMap((step) => step ?? []);
    },
    failedTest,
  };
}

export const xcodebuild = steppedRunner(
  'xcodebuild',
  ({ directory }) => findScheme(directory) !== undefined,
  planXcodebuild,
);
