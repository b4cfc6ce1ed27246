import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { swift } from '../../../src/languages/swift/index.js';
import { projectWith, temporaryFolder, type Files } from '../../support/repository.js';

const TESTED = '.testTarget(name: "A")';
const file = (text: string) => ({ path: 'A.swift', text, encoding: 'utf8' as const });

it('names the language, its comments and its grammar', () => {
  expect([swift.title, swift.dialectOf('A.swift'), swift.grammarOf?.(file(''))]).toEqual([
    'Swift',
    'swift',
    'swift',
  ]);
  expect(swift.comment('a', file(''), 0)).toBe('// a');
});

it('breaks the build of a file, even if that ends in a comment', () => {
  expect(swift.breakFile(file('// a'))).toMatch(/^\/\/ a\n#error\(".+"\)\n$/);
});

it.each([
  ['App/CartSpec.swift', true],
  ['TestSources/CartTest.swift', true],
  ['CartTests.swift.orig', false],
  ['Sources/Shop/ABTest.swift', false],
])('%s is a test: %s', (path, isTest) => {
  expect(swift.isTest(path)).toBe(isTest);
});

it.each([
  ['DerivedData', false],
  ['kit/.build/debug', false],
  ['.build/checkouts', true],
  ['.build/checkouts/a', true],
  ['.build/checkouts-old', false],
  ['App/MyDerivedData', true],
])('%s is copied: %s', (path, isCopied) => {
  expect(swift.isNotCopied?.test(path)).toBe(!isCopied);
});

it.each([
  ['.build/debug/a', true],
  ['kit/Package.resolved', true],
  ['App.swiftpm/A.swift', false],
  ['MyPackage.resolved', false],
])('%s is build output: %s', (path, isOutput) => {
  expect(swift.buildOutput?.test(path)).toBe(isOutput);
});

it.each<[Files, string]>([
  [{ 'Package.swift': TESTED, 'a/b/Package.swift': TESTED }, 'a/b'],
  [{ 'a/App.xcodeproj/project.pbxproj': '', 'a/b/Package.swift': '' }, 'a'],
  [{ 'a/Package.swift': TESTED, 'a/b/Package.swift': '' }, 'a'],
  [{ 'a/Package.swift': '', 'a/b/App.xcodeproj.zip': '' }, 'a'],
  [{}, ''],
])('with %j, a file in a/b belongs to %j', async (files, folder) => {
  const start = projectWith(files);
  expect(await swift.findProjects(['a/b/C.swift'], start)).toEqual([
    [{ root: start.root, directory: join(start.root, folder) }],
  ]);
});

describe("an app's scheme", () => {
  const scheme = (bundle: string, name: string, tests: string) => ({
    [`${bundle}/xcshareddata/xcschemes/${name}.xcscheme`]: `<TestAction>${tests}</TestAction>`,
  });
  const PLAN = '<TestPlanReference/>';

  it.each<[Files, string | undefined]>([
    [
      { ...scheme('A.xcodeproj', 'A', PLAN), ...scheme('B.xcworkspace', 'B', PLAN) },
      '-workspace B.xcworkspace -scheme B',
    ],
    [
      { ...scheme('A.xcodeproj', 'A', ''), ...scheme('A.xcodeproj', 'B', PLAN) },
      '-project A.xcodeproj -scheme B',
    ],
    [
      { 'A.xcodeproj/project.pbxproj': 'com.apple.product-type.bundle.unit-test' },
      '-project A.xcodeproj -scheme A',
    ],
    [scheme('A.xcodeproj', 'A', ''), undefined],
    [{ 'Package.swift': '' }, undefined],
  ])('in %j is %s', (files, chosen) => {
    const project = projectWith(files);
    const flags = `${chosen} -destination platform=macOS -derivedDataPath .build/DerivedData`;
    expect(swift.findTestCommand(project)).toEqual(
      chosen && {
        build: `xcodebuild build-for-testing ${flags} CODE_SIGNING_ALLOWED=NO`,
        command: `xcodebuild test-without-building ${flags}`,
        directory: project.directory,
      },
    );
  });
});

it.each<[Files, string[]]>([
  [{ 'Package.swift': TESTED }, ['swift-test']],
  [{ 'Package.swift': '', 'A.xcodeproj/project.pbxproj': 'product-type.bundle.unit-test' }, ['xcodebuild']],
])('the runners for %j are %j', (files, names) => {
  const project = projectWith(files);
  expect(swift.copyRunners?.filter((each) => each.detect(project)).map(({ name }) => name)).toEqual(names);
});

describe('a copy', () => {
  function prepared(files: Files, usersSettings: string) {
    vi.stubEnv('XCODE_XCCONFIG_FILE', usersSettings);
    onTestFinished(() => void vi.unstubAllEnvs());
    const project = projectWith(files);
    const copy = { project, home: project, scratch: temporaryFolder() };
    swift.prepareCopy?.(copy);
    return {
      ...project,
      settings: readFileSync(swift.environment?.(copy).XCODE_XCCONFIG_FILE ?? '', 'utf8'),
    };
  }

  it('of a package builds anew from the fetched packages, and allows warnings', () => {
    const built = ['checkouts/a', 'debug/a', 'debug.yaml', 'build.db'].map((path) => [`.build/${path}`, '']);
    const { root, settings } = prepared(
      { 'Package.swift': '"-warnings-as-errors"', ...Object.fromEntries(built) },
      '',
    );
    expect(readdirSync(join(root, '.build'))).toEqual(['checkouts']);
    expect(readFileSync(join(root, 'Package.swift'), 'utf8')).toBe('"-no-warnings-as-errors"');
    expect(settings).toBe('SWIFT_TREAT_WARNINGS_AS_ERRORS = NO\n');
  });

  it("of an app keeps the user's settings, and gets no manifest", () => {
    const { root, settings } = prepared({}, '/ci.xcconfig');
    expect(settings).toBe('#include "/ci.xcconfig"\nSWIFT_TREAT_WARNINGS_AS_ERRORS = NO\n');
    expect(readdirSync(root)).toEqual([]);
  });
});

describe('the workflow', () => {
  const planFor = (folder: string, manifest: string) => {
    const { root } = projectWith({ [join(folder, 'Package.swift')]: manifest });
    return swift.ci.plan({ root, directory: join(root, folder) }, new Set());
  };

  it.each([
    ['', undefined],
    ['kit', 'kit'],
  ])('resolves the package in %j', async (folder, directory) => {
    expect(swift.ci.manifests).toEqual(['Package.swift']);
    expect(await planFor(folder, TESTED)).toEqual({
      summary: expect.stringContaining('SwiftPM'),
      steps: [{ run: 'swift package resolve', 'working-directory': directory }],
      reads: [],
      hasTests: true,
      advice: [expect.stringContaining('`macos-latest`')],
    });
  });

  it('does nothing for a package without tests', async () => {
    expect(await planFor('', '')).toMatchObject({ steps: [], hasTests: false, advice: [] });
  });
});
