import { expect, it } from 'vitest';
import { swift } from '../../../src/languages/swift/index.js';
import { lenientManifest } from '../../../src/languages/swift/project.js';
import { readLlvmCoverage } from '../../../src/languages/swift/runners/llvm-coverage.js';
import { failureIn } from '../../../src/languages/swift/runners/output.js';
import { planSwiftTest, testTargetsFor } from '../../../src/languages/swift/runners/swift-test.js';
import { destinationFor, planXcodebuild } from '../../../src/languages/swift/runners/xcodebuild.js';
import type { Copy, Task } from '../../../src/model/harness.js';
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

it('runs the shared scheme that has tests', async () => {
  const task = taskOf({
    'My App.xcodeproj/project.pbxproj': 'SDKROOT = macosx;',
    'My App.xcodeproj/xcshareddata/xcschemes/Docs.xcscheme': '<TestAction></TestAction>',
    'My App.xcodeproj/xcshareddata/xcschemes/Main.xcscheme':
      '<TestAction><TestableReference><BuildableReference BuildableName = "AppTests.xctest"/></TestableReference></TestAction>',
    'AppTests/CartTests.swift': '',
    'AppTests/OtherTests.swift': '',
  });
  const [first, all] = await (await planXcodebuild(task)).stepsFor('App/Cart.swift', {} as Copy);
  expect(all?.build).toMatch(
    /^xcodebuild build-for-testing -project 'My App.xcodeproj' -scheme Main -destination platform=macOS /,
  );
  expect(first?.command).toBe(`${all?.command} -only-testing:AppTests/CartTests`);
});

it('picks the newest simulator', () => {
  const device = (name: string, digit: string) => `    ${name} (${digit.repeat(36)}) (Shutdown)\n`;
  const listing = device('iPhone 15', '1') + device('iPhone 16', '2') + device('iPad (A16)', '3');
  expect(destinationFor('iphoneos', () => listing)).toBe(`platform=iOS Simulator,id=${'2'.repeat(36)}`);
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
  ["Test Case 'CartTests.testTotal' failed (0.001 seconds)", 'testTotal'],
  ['✘ Test total() recorded an issue at CartTests.swift:9:5: Expectation failed', 'total()'],
])('names the test in %j', (output, name) => {
  expect(failureIn(output)).toEqual({ suite: 'CartTests', name });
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
