import type { Candidate } from '../../model/mutant.js';
import type { Span, TextEdit } from '../../model/source.js';
import type { Node } from './tree/node.js';

/** `a + b`, `a && b`, `a += b`. */
export interface Operation {
  left: Node;
  operator: Node;
  right: Node;
}

/** `!a`, `-a`, `a++`. */
export interface Unary {
  operator: Node;
  operand: Node;
}

export interface Branch {
  /** `choice` gives a value, as `a ? b : c` does. */
  kind: 'if' | 'choice' | 'loop';
  /** Without the parentheses that the statement demands. */
  condition: Node;
  /** What runs when the condition is true; with `isInverted`, as for `unless` and `until`, when it is false. */
  then?: Span;
  otherwise?: Span;
  isInverted?: boolean;
}

export interface Call {
  /** All that names what is called, such as `self.log.debug`. */
  callee: string;
  /** Its last word. */
  name: Node;
  args: Node[];
}

/** Code that can go, and what must stand in its place for the file to compile. */
export interface Emptied extends TextEdit {
  /** What it does instead, to follow its name in a sentence: "only returns `0`". */
  instead?: string;
}

export interface Case {
  /** What it matches. Absent for the default. */
  label?: Span;
  /** What the `switch` looks at. */
  subject?: Span;
  emptied: TextEdit;
}

/** What the shared operators need to know of a language. Each function is asked about every node, and most say nothing. */
export interface Syntax {
  true: string;
  false: string;
  /** The negation of any expression. */
  not: (expression: string) => string;
  /** Tokens to add to the shared tables, by operator. An empty replacement takes a token out. */
  swaps?: Partial<
    Record<
      'arithmetic' | 'assignment' | 'boundary' | 'comparison' | 'logical' | 'bitwise',
      Record<string, string>
    >
  >;
  /** Each of a pair becomes the other. A key is a call's `callee`, or `.` and its `name`; so is the value. */
  callSwaps: Record<string, string>;

  /** Nothing in it is mutated: imports, types, annotations, tests. */
  isOffLimits(node: Node): boolean;
  /** Of what is off limits: whether it runs when the file is run as a program, as training is. */
  isScript?(node: Node): boolean;
  /** The name of a function, class or module. */
  nameOf(node: Node): string | undefined;
  /** The full name of a node that has a `nameOf`, where dots between the names would not do: `Shop::Cart#total`. */
  definitionOf?(node: Node): string;
  /** Whether a call only reads, where its name does not say so. */
  isRead?(node: Node): boolean;
  operation(node: Node): Operation | undefined;
  unary(node: Node): Unary | undefined;
  branch(node: Node): Branch | undefined;
  call(node: Node): Call | undefined;
  /** The statements of a block. */
  statements(node: Node): Node[] | undefined;
  /** The value of a truth literal. */
  truth(node: Node): boolean | undefined;
  isNumber(node: Node): boolean;
  /** The empty form of a string literal. */
  emptyString(node: Node): string | undefined;
  /** The empty form of a collection literal that has elements. */
  emptyCollection(node: Node): { operator: 'array' | 'object'; replacement: string } | undefined;
  /** The position in `rows[i]`, if it may be a number. */
  index(node: Node): Node | undefined;
  /** What stands in place of a statement that is there for its effect, and can go. */
  removed(node: Node): string | undefined;
  /** A function's body, emptied. Several, where it must return something. */
  emptyBodies(node: Node): Emptied[];
  /** A block that belongs to no function or case, emptied. */
  emptyBlock(node: Node): TextEdit | undefined;
  case?(node: Node): Case | undefined;
  /** The value that a statement returns, with others that would compile. */
  returned(node: Node): { value: Node; others: string[] } | undefined;

  /** A condition that always has the value, where the bare literal won't compile. Undefined makes no mutant. */
  force?(condition: Node, value: boolean): string | undefined;
  /** The last word on each candidate: mends it, or drops one that could not compile. `node` is the one that was visited. */
  review?(candidate: Candidate, node: Node): Candidate | undefined;
  /** For a node that only some builds compile, an edit that fails each build that does. */
  buildProbe?(node: Node): TextEdit | undefined;
}

/** Reads the fields that most grammars give an operation. */
export function operationOf(node: Node, left = 'left', right = 'right'): Operation | undefined {
  const [first, last] = [node.field(left), node.field(right)];
  const operator = node.field('operator') ?? node.children.find(({ isNamed }) => !isNamed);
  return first && last && operator && { left: first, operator, right: last };
}

/** Reads a node that is one token and one operand, in either order. */
export function unaryOf({ children }: Node): Unary | undefined {
  const [operator, operand] = children[0]?.isNamed ? children.toReversed() : children;
  return children.length === 2 && operator && operand ? { operator, operand } : undefined;
}

export function withoutParentheses(node: Node): Node {
  const [open, inner, close, more] = node.children;
  return open?.type === '(' && close?.type === ')' && inner && !more ? withoutParentheses(inner) : node;
}

/** From the first to the last. */
export function spanOfAll(nodes: readonly Span[]): Span | undefined {
  const [first, last] = [nodes[0], nodes.at(-1)];
  return first && last && { start: first.start, end: last.end };
}
