// StrykerJS: its packages, and its fastest settings for the changed lines of a subject.
import { availableParallelism } from 'node:os';
import { git } from './tools.mjs';

/** @typedef {import('./subjects.mjs').Subject} Subject */

/** A plugin needs the core of its own version, and 10.0.0 is the newest of the TAP plugin. @param {Subject} subject */
export const strykerVersion = (subject) => (subject.stryker.plugin === 'tap' ? '10.0.0' : '10.1.1');

/** @param {Subject} subject */
export const strykerPackages = (subject) =>
  ['core', `${subject.stryker.plugin}-runner`].map(
    (name) => `@stryker-mutator/${name}@${strykerVersion(subject)}`,
  );

/**
 * The added and edited lines, as `file:first-last`. StrykerJS does not read git, so this is done for it, untimed.
 * @param {Subject} subject @param {string} folder
 */
export function changedRanges(subject, folder) {
  const options = ['--no-color', '--no-ext-diff', '--no-prefix', '--unified=0', '--inter-hunk-context=0'];
  const diff = git(folder, 'diff', ...options, '--find-renames', 'main', 'HEAD', '--', ...subject.paths);
  return diff.split(/^diff --git /m).flatMap((patch) => {
    const file = /^\+\+\+ (.+\.[jt]s)$/m.exec(patch)?.[1];
    if (!file || /(^|\/)(tests?|__tests__)\/|\.(test|spec|d)\./.test(file)) return [];
    return [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))? @@/gm)]
      .filter(([, , count]) => count !== '0')
      .map(([, first, count = '1']) => `${file}:${first}-${Number(first) + Number(count) - 1}`);
  });
}

/** @param {Subject} subject @param {string[]} ranges @param {string} report Where the JSON report goes. */
export const strykerConfig = (subject, ranges, report) => ({
  mutate: ranges,
  testRunner: subject.stryker.plugin,
  plugins: [`@stryker-mutator/${subject.stryker.plugin}-runner`],
  coverageAnalysis: 'perTest',
  // Its default leaves a core free on larger machines.
  concurrency: availableParallelism(),
  // No copy is made, and the framework's caches, which go by path, stay warm.
  inPlace: true,
  checkers: [],
  disableTypeChecks: false,
  reporters: ['json'],
  jsonReporter: { fileName: report },
  ...subject.stryker.options,
});
