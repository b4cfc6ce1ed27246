import { posix } from 'node:path';
import type { Comment, Mutator, ParsedSource } from '../../model/language.js';
import { requireShallow } from '../../model/limits.js';
import type { Candidate } from '../../model/mutant.js';
import type { Level } from '../../model/settings.js';
import { contains, LineIndex, type SourceFile, type Span } from '../../model/source.js';
import { definitionOf, findCandidates } from './find-candidates.js';
import { noiseFinder, sharedNoiseRules, type NoiseRule, type NoisyCalls } from './noise.js';
import { SHARED_OPERATORS } from './operators/index.js';
import type { Operator } from './operators/operator.js';
import { isBesideTheSource } from './source-files.js';
import type { Syntax } from './syntax.js';
import type { Tree } from './tree/node.js';
import { readTree } from './tree/read-tree.js';

/** What one of another tool's ignore markers sets aside. */
export interface Marked {
  /** A candidate's anchor lies in here. */
  span: Span;
  /** All, if absent. */
  operators?: readonly string[];
  reason: string;
}

export interface MutatorSpec {
  /** The name that reports give the language, by a file's extension with its dot. */
  dialects: Record<string, string>;
  /** Its name in `scripts/grammars.mjs`. Absent for a language with a parser of its own. */
  grammarOf?: (file: SourceFile) => string;
  /** In place of a plain parse with the grammar. */
  read?: (file: SourceFile) => Promise<Tree>;
  syntax: Syntax;
  /** What starts a comment that ends with its line. */
  lineComment: string;
  /** Whether the path names a file of tests. */
  isTest: (path: string) => boolean;
  /** What else is no source, such as its build scripts. */
  isLeftOut?: (file: SourceFile) => boolean;
  /** Its own. One with a shared operator's name adds to that one's mutants. */
  operators?: readonly Operator[];
  /** Where it wants a shared operator at another level. */
  levels?: Record<string, Level>;
  noisyCalls?: NoisyCalls;
  noiseRules?: readonly NoiseRule[];
  /** The ignore markers of the language's established tool. `pattern` tells a comment that is one. */
  markers?: { pattern: RegExp; read(tree: Tree, comments: readonly Comment[], lines: LineIndex): Marked[] };
}

const DELIMITERS = /^(?:\/\/+!?|\/\*+|#+'?|%+)|\*+\/$/g;

export function defineMutator(spec: MutatorSpec): Mutator {
  const { dialects, grammarOf, levels, isTest, isLeftOut } = spec;
  const operators = [...SHARED_OPERATORS, ...(spec.operators ?? [])];
  const noiseRules = [...sharedNoiseRules(spec.noisyCalls), ...(spec.noiseRules ?? [])];
  const read = spec.read ?? ((file: SourceFile) => readTree(grammarOf?.(file) ?? '', file.text));
  return {
    dialects: [...new Set(Object.values(dialects))],
    dialectOf: (path) => dialects[posix.extname(path)],
    grammarOf,
    isSource: (file) => !isTest(file.path) && !isBesideTheSource(file) && !isLeftOut?.(file),
    operators: operators
      .filter(({ name }, at) => operators.findIndex((other) => other.name === name) === at)
      .map(({ name, level, set }) => ({ name, level: levels?.[name] ?? level, set })),
    noiseRules,
    ignoreMarker: spec.markers?.pattern,
    parse: async (file) => parsedSource(await read(file), spec, operators, noiseRules),
    comment: (text) => `${spec.lineComment} ${text}`,
  };
}

function parsedSource(
  tree: Tree,
  { syntax, markers }: MutatorSpec,
  operators: readonly Operator[],
  noiseRules: readonly NoiseRule[],
): ParsedSource {
  const { root } = tree;
  requireShallow(root, ({ children }) => children);
  const comments = tree.comments.map(({ start, end }) => {
    const text = root.source.slice(start, end).trimEnd();
    return { span: { start, end: start + text.length }, text: text.replace(DELIMITERS, '') };
  });
  const marked = markers?.read(tree, comments, new LineIndex(root.source)) ?? [];
  const applies = ({ span, operators: names }: Marked, { anchor, operator }: Candidate): boolean =>
    span.start <= anchor && anchor < span.end && (names?.includes(operator) ?? true);
  return {
    comments,
    faults: tree.faults,
    candidates: (names) =>
      findCandidates(
        tree,
        syntax,
        operators.filter(({ name }) => names.has(name)),
      ),
    noiseFinder: (names) =>
      noiseFinder(
        root,
        syntax,
        noiseRules.filter(({ name }) => names.has(name)),
      ),
    callFinder: (isCallee) => {
      const covers: NoiseRule['covers'] = (node) => {
        const steps = syntax.call(node)?.callee.split(/\.|->|::/) ?? [];
        const callee = syntax.call(node)?.callee;
        return (
          callee !== undefined &&
          (isCallee(callee) || steps.some((_, at) => isCallee(steps.slice(at).join('.'))))
        );
      };
      const find = noiseFinder(root, syntax, [{ name: '', reason: '', covers }]);
      return (candidate) => find(candidate) !== undefined;
    },
    calls: () =>
      root
        .subtree((node) => syntax.isOffLimits(node))
        .flatMap((node) => {
          const call = syntax.call(node);
          return call ? [{ span: node.span, name: call.name.span }] : [];
        }),
    placeOf: (span) => {
      const node = root.around(span);
      const around = [node, ...node.ancestors()];
      if (around.some((each) => syntax.isOffLimits(each))) return undefined;
      const buildProbe = around.map((each) => syntax.buildProbe?.(each)).find(Boolean);
      return { definition: definitionOf(node, syntax), buildProbe };
    },
    markedReason: (candidate) => marked.find((each) => applies(each, candidate))?.reason,
    codeAfter: ({ span }) => nodeAfter(tree, span)?.span,
  };
}

/** The largest node that starts after the span, within the node that holds it. */
export const nodeAfter = ({ root }: Tree, span: Span): Tree['root'] | undefined =>
  root.around(span).named.find((node) => node.start >= span.end && !contains(node, span));
