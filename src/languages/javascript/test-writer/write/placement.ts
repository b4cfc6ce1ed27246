import { contains, type Span } from '../../../../model/source.js';
import { spanOf } from '../../syntax/walk.js';
import type { Style } from './style.js';
import type { Suite, TestFile } from '../read/test-file.js';

export interface Placement {
  /** The start of a line, or the end of the file. */
  offset: number;
  indent: string;
  /** The number of blocks around it. */
  depth: number;
  /** Whether a suite around it already says which function is tested. */
  isNamed: boolean;
}

/** The end of the suite that is about the function; else of the one with the call that the test grew from. */
export function placeTest(file: TestFile, name: string, site: number | undefined, style: Style): Placement {
  const { text } = file.source;
  const mentions = ({ title }: Suite): boolean => title.split(/[^\w$]+/).includes(name);
  const holdsSite = ({ body }: Suite): boolean =>
    site !== undefined && spanOf(body).start <= site && site < spanOf(body).end;
  const closingLine = ({ body }: Suite): number => text.lastIndexOf('\n', spanOf(body).end - 1) + 1;
  const closingIndent = (suite: Suite): string => text.slice(closingLine(suite), spanOf(suite.body).end - 1);
  const all = flatten(file.suites).filter((suite) => closingIndent(suite).trim() === '');
  const isAboutAnother = ({ title }: Suite): boolean =>
    file.calls.some(({ callee }) => callee.split('.').at(-1) === title);
  // A suite further in is about a special case, which the new input may not be.
  const suite =
    all.find((each) => mentions(each) && holdsSite(each)) ??
    all.find(mentions) ??
    all.find((each) => holdsSite(each) && !isAboutAnother(each)) ??
    all.find((each) => file.suites.length === 1 && each === file.suites[0] && !isAboutAnother(each));
  if (!suite) return { offset: text.length, indent: '', depth: 0, isNamed: false };
  return {
    offset: closingLine(suite),
    indent: closingIndent(suite) + style.indent,
    depth: all.filter(({ body }) => contains(spanOf(body), spanOf(suite.body))).length,
    isNamed: mentions(suite),
  };
}

/** On the line after another test. */
export function placeAfter({ source: { text }, suites }: TestFile, statement: Span): Placement {
  const lineEnd = text.indexOf('\n', statement.end);
  return {
    offset: lineEnd === -1 ? text.length : lineEnd + 1,
    indent: /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', statement.start) + 1))?.[0] ?? '',
    depth: flatten(suites).filter(({ body }) => contains(spanOf(body), statement)).length,
    isNamed: true,
  };
}

const flatten = (suites: readonly Suite[]): Suite[] =>
  suites.flatMap((suite) => [suite, ...flatten(suite.inner)]);
