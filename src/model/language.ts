import type { Candidate } from './mutant.js';
import type { FastRunner, Instrumenter, Project, TestCommand } from './runner.js';
import type { Level } from './settings.js';
import type { SourceFile, Span } from './source.js';
import type { TestWriter } from './test-writer.js';

export interface OperatorInfo {
  name: string;
  /** The lowest level that includes it. */
  level: Level;
}

export interface Comment {
  span: Span;
  /** Without the comment's delimiters. */
  text: string;
}

export interface ParsedSource {
  comments: Comment[];
  /** What the named operators propose at the anchors that are wanted. Each parses, and differs from the original. */
  candidates(operators: ReadonlySet<string>, wanted: (anchor: number) => boolean): Candidate[];
}

/** How a language makes mutants. */
export interface Mutator {
  /** The name that a report gives the file's language, if the file is in this one. */
  dialectOf(path: string): string | undefined;
  /** Whether it is code that tests should cover: not a test, declaration, config, generated, minified or vendored. */
  isSource(file: SourceFile): boolean;
  operators: readonly OperatorInfo[];
  /** Throws a `SyntaxError` that gives the line when the file does not parse. */
  parse(file: SourceFile): Promise<ParsedSource>;
  /** The text as a comment that can stand alone on the line above the offset. */
  comment(text: string, file: SourceFile, offset: number): string;
}

/** All that the stages know about a language. */
export interface Language extends Mutator {
  /** The project's own way to run its tests. */
  findTestCommand(project: Project): TestCommand | undefined;
  /** Text that makes any test fail that loads the file. */
  breakFile(file: SourceFile): string;
  instrument: Instrumenter;
  /** Tried in order. */
  runners: readonly FastRunner[];
  testWriter?: TestWriter;
}
