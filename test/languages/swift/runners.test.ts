import { expect, it } from 'vitest';
import { swift } from '../../../src/languages/swift/index.js';
import { lenientManifest } from '../../../src/languages/swift/project.js';
import { readLlvmCoverage } from '../../../src/languages/swift/runners/llvm-coverage.js';
import { failureIn } from '../../../src/languages/swift/runners/output.js';
import { planSwiftTest, testTargetsFor } from '../../../src/languages/swift/runners/swift-test.js';
import { destinationFor, planXcodebuild } from '../../../src/languages/swift/runners/xcodebuild.js';
import type { CommandResult, Copy, Task } from '../../../src/model/harness.js';
import { Repository, type Files } from '../../support/repository.js';

const MANIFEST = `let package = Package(name: "Shop", targets: [
  .target(name: "Core"),
  .target(name: "Shop", dependencies: [.target(name: "Core")]),
  .target(name: "Other"),
  .testTarget(name: "ShopTests", dependencies: ["Shop", .product(name: "Quick", package: "Quick")]),
  .testTarget(name: "OtherTests", dependencies: ["Other"]),
])`;

function taskOf(files: Files): Task {
  const { root } = Repository.create(files);
  return {
    project: { root, directory: root },
    mutants: [],
    sources: new Map(),
    touched: new Set(),
    notices: new Set(),
  };
}

it('runs the likeliest suite of a package, then the targets that depend on the source', async () => {
  const task = taskOf({
    'Package.swift': MANIFEST,
    'Tests/ShopTests/CartTests.swift': '',
    'Tests/OtherTests/BTests.swift': '',
  });
  const steps = await (await planSwiftTest(task)).stepsFor('Sources/Core/Cart.swift', {} as Copy);
  expect(steps).toMatchObject([
    { build: 'swift build --build-tests', command: "swift test --skip-build --filter '[.](CartTests)/'" },
    { build: 'swift build --build-tests', command: "swift test --skip-build --filter '^(ShopTests)[.]'" },
  ]);
  expect(swift.findTestCommand(task.project)?.command).toBe('swift test --skip-build');
});

it.each(['shared', '[shared]', '["Other"] + shared'])(
  'runs all targets where dependencies are %s',
  (list) => {
    expect(testTargetsFor('Sources/Core/Cart.swift', MANIFEST.replace('["Other"]', list))).toBeUndefined();
  },
);

it.each([
  ['a commented target', `// .target(name: name)\n${MANIFEST}`, ['ShopTests']],
  [
    'other spacing',
    MANIFEST.replaceAll('dependencies: ', 'dependencies:').replace('.testTarget(', '.testTarget ('),
    ['ShopTests'],
  ],
  ['a dash in a name', MANIFEST.replace('ShopTests', 'Shop-Tests'), ['Shop_Tests']],
  ['every test target affected', MANIFEST.replace('["Other"]', '["Core"]'), undefined],
  ['no test target affected', MANIFEST.replace('["Shop",', '["Other",'), undefined],
  ['the source in no target', MANIFEST.replaceAll('"Core"', '"Base"'), undefined],
  ['the source in a program', MANIFEST.replace('.target', '.executableTarget'), undefined],
  ['a computed name', MANIFEST.replace('name: "Other"', 'name: other'), undefined],
  ['a path of its own', MANIFEST.replace('"Other")', '"Other", path: "a")'), undefined],
  ['dependencies added later', `${MANIFEST}\npackage.targets[0].dependencies.append(a)`, undefined],
])('picks the test targets of a manifest with %s', (_, manifest, targets) => {
  expect(testTargetsFor('Sources/Core/Cart.swift', manifest)).toEqual(targets);
});

it('starts with the suites that a filter can name, and finds the file of a failure', async () => {
  const tests = ['Cart', 'Fee', 'Fee+Tax', 'Other'].map((name) => `Tests/ShopTests/${name}Tests.swift`);
  const manifest = MANIFEST.replace(/\]\)$/, '.testTarget(name: "CoreTests", dependencies: ["Core"])])');
  const task = taskOf({ 'Package.swift': manifest, ...Object.fromEntries(tests.map((path) => [path, ''])) });
  const touched = new Set(tests.slice(1, 3));
  const plan = await planSwiftTest({ ...task, touched });
  expect(await plan.stepsFor('Sources/Core/Cart.swift', {} as Copy)).toMatchObject([
    { command: expect.stringContaining('[.](CartTests|FeeTests)/'), isShortcut: true },
    { command: expect.stringContaining('^(ShopTests|CoreTests)[.]') },
  ]);

  // With all suites likely, a first step would save nothing.
  for (const path of tests) touched.add(path);
  expect(await plan.stepsFor('Cart.swift', {} as Copy)).toMatchObject([
    { command: 'swift test --skip-build' },
  ]);

  const failureOf = (output: string) => plan.failedTest?.({ output } as CommandResult);
  expect(failureOf("Test Case 'FeeTests.testA' failed")).toEqual({
    file: tests[1],
    name: 'FeeTests > testA',
  });
  expect(failureOf("Test Case 'Unknown.testA' failed")).toBeUndefined();
  expect(failureOf('Fatal error')).toBeUndefined();
});

it('runs the shared scheme that has tests', async () => {
  const task = taskOf({
    'My App.xcodeproj/project.pbxproj': 'SDKROOT = macosx;',
    'My App.xcodeproj/xcshareddata/xcschemes/Docs.xcscheme': '<TestAction></TestAction>',
    'My App.xcodeproj/xcshareddata/xcschemes/Main.xcscheme':
      '<TestAction><TestableReference><BuildableReference BuildableName = "AppTests.xctest"/></TestableReference></TestAction>',
    'AppTests/CartTests.swift': '',
    'AppTests/OtherTests.swift': '',
    'KitTests/CartTests.swift': '',
  });
  const plan = await planXcodebuild(task);
  const [first, all] = await plan.stepsFor('App/Cart.swift', {} as Copy);
  expect(all?.build).toMatch(
    /^xcodebuild build-for-testing -project 'My App.xcodeproj' -scheme Main -destination platform=macOS /,
  );
  expect(first?.command).toBe(`${all?.command} -only-testing:AppTests/CartTests`);
  expect(first?.isShortcut).toBe(true);
  expect(await plan.stepsFor('App/Fee.swift', {} as Copy)).toEqual([all]);
});

it('picks the newest simulator', () => {
  const device = (name: string, digit: string) => `    ${name} (${digit.repeat(36)}) (Shutdown)\n`;
  const listing = device('iPhone 15', '1') + device('iPhone 16', '2') + device('iPad (A16)', '3');
  expect(destinationFor('iphoneos', () => listing)).toBe(`platform=iOS Simulator,id=${'2'.repeat(36)}`);
});

it.each([
  ['iphoneos', 'iOS Simulator,name=iPhone'],
  ['appletvos', 'tvOS Simulator,name=Apple TV'],
  ['watchos', 'watchOS Simulator,name=Apple Watch'],
  ['xros', 'visionOS Simulator,name=Apple Vision'],
  ['auto', 'macOS'],
])('with no simulator listed, %s runs on %s', (sdk, destination) => {
  expect(destinationFor(sdk, () => '')).toBe(`platform=${destination}`);
});

it('lets warnings be warnings', () => {
  expect(lenientManifest('[.treatAllWarnings(as: .error), .unsafeFlags(["-warnings-as-errors"])]')).toBe(
    '[.treatAllWarnings(as: .warning), .unsafeFlags(["-no-warnings-as-errors"])]',
  );
});

const COMPILER =
  "/a/Cart.swift:3:14: error: binary operator '-' cannot be applied to two 'String' operands\n";

it.each([
  [COMPILER, 'build-error'],
  [`◇ Test run started.\n${COMPILER}`, undefined],
  [`${COMPILER}  let a = "Test Suite 'b'"\n`, 'build-error'],
  ['Executed 0 tests, with 0 failures\nExecuted 1 test, with 0 failures\n', undefined],
  ['** TEST BUILD FAILED **\n', 'build-error'],
  [`Test Suite 'All tests' started at 2025-01-01\n${COMPILER}`, undefined],
  ['/a/CartTests.swift:9: error: CartTests.testTotal : XCTAssertEqual failed\n', undefined],
  ["error: no tests found; create a target in the 'Tests' directory\n", 'no-tests'],
  ['\t Executed 0 tests, with 0 failures\n✔ Test run with 2 tests passed after 0.001 seconds.\n', undefined],
])('%j is %s', (output, meaning) => {
  expect(swift.readOutput(output)).toBe(meaning);
});

it.each([
  ["Test Case '-[ShopTests.CartTests testTotal]' failed (0.001 seconds).", 'testTotal'],
  ["Test Case '-[CartTests testTotal]' failed (0.001 seconds).", 'testTotal'],
  ["Test Case 'CartTests.testTotal' failed (0.001 seconds)", 'testTotal'],
  ['✘ Test total() recorded an issue at CartTests.swift:9:5: Expectation failed', 'total()'],
])('names the test in %j', (output, name) => {
  expect(failureIn(output)).toEqual({ suite: 'CartTests', name });
});

it('names no test where none failed', () => {
  expect(failureIn("Test Case 'CartTests.testTotal' passed")).toBeUndefined();
});

it("reads SwiftPM's coverage", () => {
  const segments = [
    [1, 9, 2, true],
    [2, 8, 0, true],
    [4, 4, 2, true],
    [5, 2, 0, false],
  ];
  const text = JSON.stringify({ data: [{ files: [{ filename: '/copy/Sources/A.swift', segments }] }] });
  const lines = readLlvmCoverage(text, ['Sources/A.swift'])?.get('Sources/A.swift');
  expect([...(lines ?? [])].filter(([, hasRun]) => !hasRun)).toEqual([[3, false]]);
  expect(readLlvmCoverage(text.slice(0, -1), [])).toBeUndefined();
});

it("gives coverage to the longest path that fits, and none to a dependency's file", () => {
  const segments = [
    [1, 1, 1, true],
    [1, 5, 0, true],
    [2, 2, 0, false],
    [4, 1, 0, false],
  ];
  const names = ['C:\\copy\\kit\\A.swift', '/copy/.build/checkouts/B.swift', '/copy/AB.swift'];
  const text = JSON.stringify({ data: [{ files: names.map((filename) => ({ filename, segments })) }] });
  const lines = new Map<number, boolean>().set(1, true).set(2, false);
  expect(readLlvmCoverage(text, ['A.swift', 'kit/A.swift', 'B.swift'])).toEqual(
    new Map([['kit/A.swift', lines]]),
  );
});
