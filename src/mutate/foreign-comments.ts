import type { Comment, ParsedSource } from '../model/language.js';
import type { Mutant } from '../model/mutant.js';
import { contains, type LineIndex, type Span } from '../model/source.js';
import { snippet } from '../model/words.js';
import { closestName } from '../system/closest-name.js';

export const STRYKER = /^\s*Stryker (disable|restore)( next-line)? ([a-zA-Z, ]+)(?::(.*))?/;
export const EXCLUDE_MUTATIONS = /^[\s*/]*@excludeMutations\b(?:[^[\n]*\[(.*)\])?/m;

type Names = ReadonlyMap<string, string[]>;

const names = (table: Record<string, string>): Names =>
  new Map(Object.entries(table).map(([name, operators]) => [name.toLowerCase(), operators.split(' ')]));

/** For each of StrykerJS's mutators, the operators that make its mutants, or ours in their place. */
export const STRYKER_MUTATORS = names({
  ArithmeticOperator: 'arithmetic',
  ArrayDeclaration: 'array element-removal',
  ArrowFunction: 'function-body',
  AssignmentOperator: 'assignment',
  BlockStatement: 'block function-body',
  BooleanLiteral: 'boolean negation',
  CallExpression: 'statement-removal',
  ConditionalExpression: 'condition switch-case',
  EqualityOperator: 'boundary comparison narrowed-range',
  LogicalOperator: 'logical operand-removal',
  MethodExpression: 'call-swap call-removal similar-call',
  ObjectLiteral: 'object property-removal',
  OptionalChaining: 'optional-chain',
  Regex: 'regex',
  StringLiteral: 'string',
  UnaryOperator: 'unary',
  UpdateOperator: 'update',
});

/** The same for grunt-mutation-testing, whose comment `@excludeMutations` is. */
export const GRUNT_MUTATIONS = names({
  MATH: 'arithmetic',
  ARRAY: 'array element-removal',
  BLOCK_STATEMENT: 'statement-removal block function-body switch-case return-value early-return',
  METHOD_CALL: 'call-removal call-swap similar-call',
  COMPARISON: 'boundary comparison narrowed-range condition',
  LITERAL: 'string number boolean',
  LOGICAL_EXPRESSION: 'logical operand-removal',
  OBJECT: 'object property-removal',
  UNARY_EXPRESSION: 'unary negation',
  UPDATE_EXPRESSION: 'update',
});

interface Directive {
  /** All, if absent. */
  operators: string[] | undefined;
  reaches: (mutant: Mutant) => boolean;
  /** Absent where it undoes an earlier one. */
  reason: string | undefined;
}

type Notice = (line: number, text: string) => void;

/** Reads the ignore comments of other tools, and gives the reason for which they set a mutant aside. */
export function readForeignComments(
  parsed: ParsedSource,
  lines: LineIndex,
  notice: Notice,
): (mutant: Mutant) => string | undefined {
  const lineOf = (offset: number): number => lines.position(offset).line;
  const operatorsOf = (given: string[], known: Names, { span }: Comment): string[] =>
    given.flatMap((name) => {
      const operators = known.get(name.toLowerCase());
      if (!operators) notice(lineOf(span.start), unknownName(name, known));
      return operators ?? [];
    });

  const stryker: Directive[] = [];
  const grunt: Directive[] = [];
  for (const comment of parsed.comments) {
    const [, verb, nextLine, list = '', reason = ''] = STRYKER.exec(comment.text) ?? [];
    if (verb !== undefined) {
      const given = list
        .split(',')
        .map((name) => name.trim())
        .filter(Boolean);
      const target = nextLine === undefined ? undefined : parsed.codeAfter(comment);
      stryker.push({
        operators: given.some((name) => name.toLowerCase() === 'all')
          ? undefined
          : operatorsOf(given, STRYKER_MUTATORS, comment),
        // Stryker goes by where the mutated expression starts, which may be lines above its operator.
        reaches: (mutant) =>
          nextLine === undefined
            ? mutant.anchor >= comment.span.end
            : target !== undefined &&
              [mutant.anchor, subjectOf(mutant).start].map(lineOf).includes(lineOf(target.start)),
        reason:
          verb === 'disable' ? reason.trim() || 'A `Stryker disable` comment sets it aside.' : undefined,
      });
    }
    const [marker, codes = ''] = EXCLUDE_MUTATIONS.exec(comment.text) ?? [];
    if (marker !== undefined) {
      const given = codes.match(/\w+/g);
      const target = parsed.codeAfter(comment);
      grunt.push({
        operators: given ? operatorsOf(given, GRUNT_MUTATIONS, comment) : undefined,
        reaches: (mutant) => target !== undefined && contains(target, subjectOf(mutant)),
        reason: 'An `@excludeMutations` comment sets it aside.',
      });
    }
  }
  return (mutant) => {
    const applies = ({ operators, reaches }: Directive): boolean =>
      (operators?.includes(mutant.operator) ?? true) && reaches(mutant);
    return stryker.findLast(applies)?.reason ?? grunt.find(applies)?.reason;
  };
}

const subjectOf = ({ subject, span }: Mutant): Span => subject ?? span;

function unknownName(name: string, known: Names): string {
  const near = closestName(name, known.keys());
  const advice = near ? `Did you mean ${snippet(near)}?` : 'That name ignores nothing.';
  return `the ignore comment names ${snippet(name)}, which its tool does not have. ${advice}`;
}
