import type { Comment } from '../../model/language.js';
import type { LineIndex } from '../../model/source.js';
import { nodeAfter, type Marked } from '../common/mutator.js';
import type { Tree } from '../common/tree/node.js';

export const MARKER =
  /@(infection-ignore-all|pest-mutate-ignore)\b(?::[ \t]*([A-Z]\w*(?:[ \t]*,[ \t]*[A-Z]\w*)*))?/;

/** The operators that stand for Pest's mutators. The first match counts. */
const PEST_MUTATORS: [RegExp, string[]][] = [
  [/^(?:Not)?(?:IdenticalTo(?:Not)?Equal|EqualTo(?:Not)?Identical)$/, ['strict-equality']],
  [/^(?:Not)?(?:Identical|Equal)To/, ['comparison', 'condition']],
  [/^(?:Greater|Smaller)/, ['boundary', 'comparison', 'condition']],
  [/^(?:If|ElseIf|Ternary)Negated$|AlwaysFalse$|^InstanceOfTo/, ['condition', 'negated-condition']],
  [/^(?:Boolean|Logical)(?:And|Or|Xor)/, ['logical', 'condition']],
  [/^(?:TrueToFalse|FalseToTrue)$/, ['boolean']],
  [/^RemoveNot$/, ['negation', 'condition']],
  [/^(?:Post|Pre)(?:In|De)crement/, ['update']],
  [/^(?:In|De)crement/, ['number', 'index']],
  [/^\w+EqualTo\w*Equal$/, ['assignment']],
  [/^(?:Bitwise|Shift)/, ['bitwise']],
  [/^(?:Plus|Minus|Multiplication|Division|Modulus|Power)To/, ['arithmetic']],
  [/^Unwrap|^Remove\w+Cast$/, ['call-removal']],
  [/^Coalesce/, ['operand-removal']],
  [/^RemoveNullSafe/, ['optional-chain']],
  [/^Remove(?:Function|Method)Call$/, ['statement-removal']],
  [/^RemoveArrayItem$/, ['array']],
  [/^(?:RemoveEarlyReturn|AlwaysReturn\w+)$/, ['return-value', 'block', 'condition']],
  [/^(?:BreakTo|ContinueTo)/, ['loop-control']],
  [/^(?:Spaceship|Concat)/, ['operand-swap', 'string']],
  [/^(?:Not)?EmptyString/, ['string']],
  [/^(?:Min|Max|Round|Floor|Ceil|Array\w+|Str\w+)To/, ['call-swap', 'similar-call']],
];

/** Undefined, for all, if a name is unknown: it may be the first word of a reason. */
function operatorsFor(names: string | undefined): string[] | undefined {
  const found = names
    ?.split(',')
    .map((name) => PEST_MUTATORS.find(([pattern]) => pattern.test(name.trim()))?.[1]);
  return found?.every((each) => each !== undefined) ? found.flat() : undefined;
}

/** A marker covers the class, method or statement below it. Beside code, it covers that line. */
export const readMarkers = (tree: Tree, comments: readonly Comment[], lines: LineIndex): Marked[] =>
  comments.flatMap(({ span, text }) => {
    const [, marker, names] = MARKER.exec(text) ?? [];
    if (marker === undefined) return [];
    const { line } = lines.position(span.start);
    const start = lines.lineStart(line);
    const { source } = tree.root;
    const isBeside =
      source.slice(start, span.start).trim() !== '' &&
      source.slice(span.end, lines.lineStart(line + 1)).trim() === '';
    const holder = tree.root.around(span);
    // Below its attributes, a comment is already inside the definition.
    const isInHeading =
      holder.field('attributes') !== undefined && span.end <= (holder.field('name')?.start ?? 0);
    const covered = isBeside
      ? { start, end: span.start }
      : (isInHeading ? holder : nodeAfter(tree, span))?.span;
    return covered
      ? [{ span: covered, operators: operatorsFor(names), reason: `Marked \`@${marker}\`.` }]
      : [];
  });
