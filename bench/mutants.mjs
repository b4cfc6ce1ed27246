// Reads the mutants of a report, and pairs those of two tools that are the same program.
import { parse, parseExpression } from '@babel/parser';
import { createHash } from 'node:crypto';

/**
 * @typedef {{ line: number, column: number }} Position
 * @typedef {{ id: string, status: string, replacement: string, location: { start: Position, end: Position } }} Entry
 * @typedef {{ file: string, patch: string, kills: string[] }} KillingTest
 * @typedef {{ runner: string, score: number | null, findings: { id: string, cause: string, tests: KillingTest[] }[] }} Details
 * @typedef {{ files: Record<string, { source: string, mutants: Entry[] }>, mutagate?: Details }} Report
 * @typedef {'detected' | 'undetected'} Verdict
 *
 * @typedef {object} Mutant
 * @property {string} id
 * @property {string} file
 * @property {number} line
 * @property {string} status
 * @property {string} original
 * @property {string} replacement
 * @property {(text: string) => string} fileWith The file, with this text in the mutant's place.
 */

/** Other statuses are no verdict on the tests. @type {Record<string, Verdict | undefined>} */
export const verdicts = {
  Killed: 'detected',
  Timeout: 'detected',
  Survived: 'undetected',
  NoCoverage: 'undetected',
};

/** @param {Report} report @returns {Mutant[]} */
export function mutantsOf(report) {
  return Object.entries(report.files).flatMap(([file, { source, mutants }]) => {
    const lineStarts = [0, ...[...source.matchAll(/\n/g)].map(({ index }) => index + 1)];
    return mutants.map(({ id, status, replacement, location }) => {
      const [start, end] = [location.start, location.end].map(
        (at) => lineStarts[at.line - 1] + at.column - 1,
      );
      return {
        id,
        file,
        line: location.start.line,
        status,
        original: source.slice(start, end),
        replacement,
        fileWith: (text) => source.slice(0, start) + text + source.slice(end),
      };
    });
  });
}

const layout = new Set(['start', 'end', 'loc', 'extra', 'comments', 'errors']);

/**
 * A hash of the syntax tree, which white space, quotes and redundant parentheses don't change.
 * @param {string} file @param {string} text
 */
function shapeOf(file, text) {
  const hash = createHash('sha256');
  try {
    const plugins = file.endsWith('.ts') ? /** @type {['typescript']} */ (['typescript']) : [];
    const { program } = parse(text, { sourceType: 'unambiguous', attachComment: false, plugins });
    const tree = JSON.stringify(program, (key, value) => {
      if (Array.isArray(value) && !layout.has(key))
        return value.filter((node) => node?.type !== 'EmptyStatement');
      return layout.has(key) ? undefined : value;
    });
    return hash.update(tree).digest('hex');
  } catch {
    return hash.update(text.replace(/\s+/g, '')).digest('hex');
  }
}

/** @param {string} text */
function isOperation(text) {
  try {
    return /^(Logical|Binary|Conditional)/.test(parseExpression(text, { plugins: ['typescript'] }).type);
  } catch {
    return false;
  }
}

/**
 * StrykerJS swaps a node of the tree, and reports it without the parentheses that it may need as text: its `a || b`
 * in `a && b && c` is `(a || b) && c`. They are added wherever they would not change the original.
 * @param {Mutant} mutant
 */
function strykerText({ file, original, replacement, fileWith }) {
  const wrap =
    isOperation(replacement) &&
    shapeOf(file, fileWith(`(${original})`)) === shapeOf(file, fileWith(original));
  return fileWith(wrap ? `(${replacement})` : replacement);
}

/**
 * The programs that both tools tested.
 * @param {Mutant[]} ours @param {Mutant[]} theirs @returns {{ ours: Mutant, theirs: Mutant }[]}
 */
export function pair(ours, theirs) {
  /** @param {string} file @param {string} text */
  const key = (file, text) => `${file} ${shapeOf(file, text)}`;
  const byKey = new Map(theirs.map((mutant) => [key(mutant.file, strykerText(mutant)), mutant]));
  return ours.flatMap((mutant) => {
    const twin = byKey.get(key(mutant.file, mutant.fileWith(mutant.replacement)));
    return twin ? [{ ours: mutant, theirs: twin }] : [];
  });
}
