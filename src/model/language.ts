import type { Fuzzer } from './fuzzer.js';
import type { Copy, CopyRunner } from './harness.js';
import type { Claimant } from './language-of.js';
import type { Candidate, Mutant } from './mutant.js';
import type { Build, FastRunner, Instrumenter, Project, SetUp, TestCommand, TestSession } from './runner.js';
import type { Level } from './settings.js';
import type { SourceFile, Span } from './source.js';
import type { CopyTestWriter, TestWriter } from './test-writer.js';
import type { TestReader } from './weakening.js';
import type { CiPlanner } from './workflow.js';

/** The operators that put faults into the training of a model. */
export const TRAINING_SET = 'training';

export interface OperatorInfo {
  name: string;
  /** The lowest level that includes it. */
  level: Level;
  /** It is in no level, but in this set. */
  set?: typeof TRAINING_SET;
}

/** A named kind of mutant that no test should have to kill. */
export interface NoiseRuleInfo {
  name: string;
  /** One sentence for the report. Plain text with Markdown code spans. */
  reason: string;
}

export interface Comment {
  span: Span;
  /** Without the comment's delimiters. */
  text: string;
}

export interface ParsedSource {
  comments: Comment[];
  /** The parts that the parser could not read, and that have no candidates. */
  faults?: Span[];
  /** What the named operators propose in the whole file. Each parses, and differs from the original. */
  candidates(operators: ReadonlySet<string>): Candidate[];
  /** Tells which of the named rules, if any, takes a candidate for noise. */
  noiseFinder(rules: ReadonlySet<string>): (candidate: Candidate) => NoiseRuleInfo | undefined;
  /** Tells whether a candidate alters only a call to such a callee: its arguments, or whether it is made. */
  callFinder(isCallee: (name: string) => boolean): (candidate: Candidate) => boolean;
  /** Each call, with the last word of what it calls. */
  calls(): { span: Span; name: Span }[];
  /** What a candidate there would say of its place. Undefined where nothing is ever mutated. */
  placeOf(span: Span): Pick<Candidate, 'definition' | 'buildProbe'> | undefined;
  /** Why a marker of the language's established tool sets the candidate aside. */
  markedReason?(candidate: Candidate): string | undefined;
  /** The statement or expression that a comment stands before. */
  codeAfter(comment: Comment): Span | undefined;
}

/** How a language makes mutants. */
export interface Mutator extends Claimant {
  /** All that `dialectOf` may answer. */
  dialects: readonly string[];
  /** The tree-sitter grammar that reads the file, for the user's own operators. */
  grammarOf?(file: SourceFile): string | undefined;
  /** Whether it is code that tests should cover: not a test, declaration, config, generated, minified or vendored. */
  isSource(file: SourceFile): boolean;
  /** Whether a compiler made it from another file of the repository. */
  isCompiled?(file: SourceFile, exists: (path: string) => boolean): boolean;
  /** Whether another file makes it a part of the tests. */
  servesTests?(file: SourceFile, root: string): boolean;
  operators: readonly OperatorInfo[];
  noiseRules: readonly NoiseRuleInfo[];
  /** Tells a comment that `markedReason` heeds. */
  ignoreMarker?: RegExp;
  testReader?: TestReader;
  /** Throws a `SyntaxError` that gives the line when the file does not parse. */
  parse(file: SourceFile): Promise<ParsedSource>;
  /** The text as a comment that can stand alone on the line above the offset. */
  comment(text: string, file: SourceFile, offset: number): string;
}

/** What the project's own type checker says against each mutant that it rejects, by the mutant's id. */
export type TypeErrorFinder = (
  root: string,
  files: readonly SourceFile[],
  mutants: readonly Mutant[],
  timeMs: number,
) => Promise<Map<string, string>>;

/** All that the stages know about a language. */
export interface Language extends Mutator {
  /** As people write it: `C++`. */
  title: string;
  /** For each file, the projects whose tests may cover it, when the run starts in `start`. The first is its own. */
  findProjects(files: readonly string[], start: Project): Promise<Project[][]>;
  /** Folders that the project's package manager would put on the `PATH` of a script. */
  toolFolders?(project: Project): string[];
  /** Variables for every command in the copy, the user's own too. */
  environment?(copy: Pick<Copy, 'project' | 'home' | 'scratch'>): Record<string, string>;
  /**
   * Mends what a new copy can't use as it is, such as a build folder that holds the original's paths. Returns the files
   * and folders that are build output besides `buildOutput`.
   */
  prepareCopy?(copy: Pick<Copy, 'project' | 'home' | 'scratch'>): string[] | void;
  /** Removes what tests may have compiled from a file of a copy, whenever that is written. The path is absolute. */
  forgetCompiled?(path: string): void;
  /** Matches the paths of large folders that no copy needs. */
  isNotCopied?: RegExp;
  /** The files that a build takes for up to date although this one is part of them. They are made to look as new as it. */
  staleWith?(path: string, copy: Pick<Copy, 'project'>): string[];
  /** Matches the paths of its build caches, which a copy keeps from run to run. */
  buildOutput?: RegExp;
  /** What a test command's output says that its exit code can't. */
  readOutput(output: string): 'no-tests' | 'build-error' | undefined;
  /** After tests failed on an edited file: a command, for the repository's root, that fails only if that does not compile. */
  syntaxCheck?(path: string, output: string, project: Project): string | undefined;
  /** The project's own way to run its tests. */
  findTestCommand(project: Project): TestCommand | undefined;
  /** What must run before the project's tests can see a change to these sources. */
  findBuild?(project: Project, sources: readonly string[]): Promise<Build | undefined>;
  findTypeErrors?: TypeErrorFinder;
  /** Whether the path names a file of tests, as against their set-up, helpers and data. */
  isTest(path: string): boolean;
  /** For each source, those of the test files that load it, as far as their text tells. It only guides the cut into shards. */
  guessRelatedTests?(root: string, sources: readonly string[], tests: readonly string[]): string[][];
  /** Text that makes any test fail that loads the file. */
  breakFile(file: SourceFile): string;
  /** Of a file that no test loads: whether that is because it is for other platforms or build options. */
  isForOtherBuilds?(file: SourceFile, project: Project): boolean;
  /** Tried in order. */
  copyRunners?: readonly CopyRunner[];
  copyTestWriter?: CopyTestWriter;
  fuzzer?: Fuzzer;
  switches?: Switches;
  ci: CiPlanner;
}

/** How a language tests in place, with all mutants in the code at once. */
export interface Switches {
  instrument: Instrumenter;
  /** An instrumented file's text, as the project's build will accept it. */
  forCompiler(file: SourceFile): string;
  /** For the cache. `files` are all that git sees, and `configFiles` those that the runner has named. */
  describeSetUp(project: Project, files: readonly string[], configFiles: readonly string[]): Promise<SetUp>;
  /** Runs any command with switches in all of its processes. Its one test file has no name. */
  openCommand?(project: Project, command: TestCommand): TestSession;
  /** Tried in order. */
  runners: readonly FastRunner[];
  testWriter?: TestWriter;
}

/** For code that only a language's own fast runner leads to. */
export function switchesOf({ switches, title }: Language): Switches {
  if (!switches) throw new Error(`${title} has no switches.`);
  return switches;
}

export const runnerNamesOf = ({ switches, copyRunners = [] }: Language): string[] =>
  [...(switches?.runners ?? []), ...copyRunners].map(({ name }) => name);
