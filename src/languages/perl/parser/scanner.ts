import type { Span } from '../../../model/source.js';
import { Node } from '../../common/tree/node.js';

/** Thrown where the text is not understood. The statement around it becomes a fault. */
export class Unreadable extends Error {}

/** A child, with the field that it fills if it has one. */
export type Part = Node | [role: string, node: Node | undefined] | undefined;

/** How tightly operators bind, loosest first. */
export const POWER = {
  or: 1,
  and: 2,
  not: 3,
  comma: 4,
  assignment: 5,
  choice: 6,
  namedUnary: 15,
  prefix: 20,
  step: 22,
};

const POD_END = /^=cut\b.*$/gm;
const LINE_REST = /.*/y;

/**
 * A place in the text. Perl can't be cut into tokens beforehand: what `/` or `{` is depends on what the parser expects.
 */
export abstract class Scanner {
  at = 0;
  /** By their start, since the parser may pass one twice. */
  readonly comments = new Map<number, Span>();
  /** The lines of each here-document with its closing word, by the start of its `<<`. */
  readonly heredocs = new Map<number, Span>();
  /** Where the code goes on after a line that opens here-documents, by the offset of that line's `\n`. */
  readonly resumes = new Map<number, number>();

  constructor(readonly source: string) {}

  /** An expression whose operators bind at least so tightly. */
  abstract expression(power?: number): Node;
  abstract block(): Node;

  /** Moves past spaces, comments, POD and the lines of here-documents. */
  skip(): void {
    const { source } = this;
    for (;;) {
      const character = source.charAt(this.at);
      if (character === '\n') this.at = this.resumes.get(this.at) ?? this.at + 1;
      else if (character !== '' && ' \t\r\f\v'.includes(character)) this.at++;
      else if (character === '#') {
        const start = this.at;
        const end = source.indexOf('\n', start);
        this.at = end === -1 ? source.length : end;
        this.comments.set(start, { start, end: this.at });
      } else if (character === '=' && this.isAtPod()) {
        POD_END.lastIndex = this.at;
        this.at = POD_END.test(source) ? POD_END.lastIndex : source.length;
      } else return;
    }
  }

  /** What a sticky pattern matches right here. */
  touching(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.exec(this.source)?.[0];
  }

  /** The next token, if it is this text or matches this sticky pattern. */
  sees(wanted: string | RegExp): string | undefined {
    this.skip();
    if (typeof wanted !== 'string') return this.touching(wanted);
    return this.source.startsWith(wanted, this.at) ? wanted : undefined;
  }

  /** With a type the node is named; without, it is a mere token. */
  take(wanted: string | RegExp, type?: string): Node | undefined {
    const text = this.sees(wanted);
    if (text === undefined) return undefined;
    this.at += text.length;
    return new Node(this.source, type ?? text, this.at - text.length, this.at, type !== undefined);
  }

  expect(wanted: string | RegExp, type?: string): Node {
    return this.take(wanted, type) ?? this.fail();
  }

  fail(): never {
    throw new Unreadable();
  }

  /** From the first of the parts to the last. */
  node(type: string, ...parts: Part[]): Node {
    return this.nodeOf(type, parts);
  }

  nodeOf(type: string, parts: readonly Part[]): Node {
    let node: Node | undefined;
    for (const part of parts) {
      const [role, child] = Array.isArray(part) ? part : [undefined, part];
      if (!child) continue;
      node ??= new Node(this.source, type, child.start, child.end);
      node.add(child, role).end = child.end;
    }
    return node ?? this.fail();
  }

  /** An expression, which may be missing, between two brackets. */
  enclosed(open: string, close: string): Part[] {
    return [this.expect(open), this.sees(close) ? undefined : this.expression(), this.expect(close)];
  }

  private isAtPod(): boolean {
    const startsLine = this.at === 0 || this.source[this.at - 1] === '\n';
    return startsLine && /^=[a-z]/i.test(this.touching(LINE_REST) ?? '');
  }
}
