import type { Span } from '../../../model/source.js';
import { Node, type Tree } from '../../common/tree/node.js';
import { readExpression } from './expressions.js';
import { POWER, Scanner, Unreadable } from './scanner.js';
import { readStatement } from './statements.js';

const END_OF_CODE = /__(?:END|DATA)__\b(?!\s*=>)/y;

class Parser extends Scanner {
  faults: Span[] = [];

  expression(power = POWER.or): Node {
    return readExpression(this, power);
  }

  block(): Node {
    const parts = [this.expect('{')];
    while (!this.sees('}')) parts.push(this.isAtEnd() ? this.fail() : this.statement());
    return this.nodeOf('block', [...parts, this.expect('}')]);
  }

  isAtEnd(): boolean {
    return this.sees(END_OF_CODE) !== undefined || this.at >= this.source.length;
  }

  statement(): Node {
    const start = this.at;
    try {
      return readStatement(this);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.at = this.endByIndentation(start);
      this.faults = [...this.faults.filter((fault) => fault.start < start), { start, end: this.at }];
      return new Node(this.source, 'ERROR', start, this.at);
    }
  }

  /** Where a statement ends that could not be read: before the next line that is not part of it by its looks. */
  private endByIndentation(start: number): number {
    const { source } = this;
    const own = /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', start) + 1, start))?.[0].length ?? 0;
    const lines = /\n([ \t]*)([^\s#])/g;
    lines.lastIndex = start;
    for (let line = lines.exec(source); line; line = lines.exec(source)) {
      const [, indentation = '', first = ''] = line;
      const resume = this.resumes.get(line.index);
      if (resume !== undefined) lines.lastIndex = resume - 1;
      else if (indentation.length < own || (indentation.length === own && !'{})]'.includes(first)))
        return line.index;
    }
    return source.length;
  }
}

/** The lines of here-documents lie outside their statements, so they are the root's last children. */
export function parsePerl(source: string): Tree {
  const parser = new Parser(source);
  const root = new Node(source, 'source_file', 0, source.length);
  while (!parser.isAtEnd()) root.add(parser.statement());
  const markers = root.subtree().filter((node) => node.is('heredoc'));
  for (const marker of markers) {
    const { start, end } = parser.heredocs.get(marker.start) as Span;
    root.add(new Node(source, 'heredoc_lines', start, end, false), String(marker.start));
  }
  const comments = [...parser.comments.values()].sort((a, b) => a.start - b.start);
  return { root, comments, faults: parser.faults };
}
