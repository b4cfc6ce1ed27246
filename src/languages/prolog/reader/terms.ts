import { Node } from '../../common/tree/node.js';
import { fixityOf, unquoted, type Fixity, type OperatorTable } from './operators.js';
import type { Token } from './tokens.js';

export class Unreadable extends Error {}

const LOOSEST = 1200;
/** For operators from other files. Below `,` and `\+`, they can't change which goals a clause has. */
const GUESSED_INFIX = fixityOf(699, 'yfy');
const GUESSED_PREFIX = fixityOf(699, 'fy');

/** Reads the tokens of one clause, without its full stop. */
export class TermReader {
  private at = 0;

  constructor(
    private readonly source: string,
    private readonly tokens: readonly Token[],
    private readonly operators: OperatorTable,
  ) {}

  whole(): Node {
    const term = this.term(LOOSEST, '');
    if (this.at < this.tokens.length) throw new Unreadable();
    return term;
  }

  /** `stops` are the separators of the list that it is in. As in SWI-Prolog, an argument may have any priority. */
  private term(highest: number, stops: string): Node {
    let left = this.operand(highest, stops);
    for (let token = this.peek(); token; token = this.peek()) {
      if (token.kind === 'punctuation' && stops.includes(token.text)) break;
      const name = operatorName(token);
      const hasRight = startsTerm(this.peek(1));
      const postfix = this.operators.postfix.get(name);
      const guessed = token.kind === 'atom' && hasRight && !postfix ? GUESSED_INFIX : undefined;
      const infix = hasRight ? (this.operators.infix.get(name) ?? guessed) : undefined;
      const fixity = infix ?? postfix;
      if (!fixity || fixity.priority > highest) break;
      const node = this.open(infix ? 'infix' : 'postfix', left).add(left, 'left');
      this.append(node, this.token(), 'operator');
      left = infix ? this.append(node, this.term(infix.right, stops), 'right') : node;
    }
    return left;
  }

  private operand(highest: number, stops: string): Node {
    const token = this.peek();
    const prefix = token?.kind === 'atom' ? this.asPrefix(token) : undefined;
    if (!token || !prefix) return this.withSuffixes(this.primary());
    const node = this.open('prefix', token).add(this.token(), 'operator');
    return this.append(node, this.term(Math.min(prefix.right, highest), stops), 'right');
  }

  private asPrefix(token: Token): Fixity | undefined {
    const next = this.peek(1);
    if (!next || !startsTerm(next) || (next.start === token.end && next.text === '(')) return undefined;
    const { prefix, infix, postfix } = this.operators;
    const known = prefix.get(token.text);
    const isCalled = this.peek(2)?.text === '(' && this.peek(2)?.start === next.end;
    const name = operatorName(next);
    if (infix.has(name) || postfix.has(name)) {
      const isOperand = isCalled || prefix.has(name) || !startsTerm(this.peek(2));
      return isOperand ? known : undefined;
    }
    if (known) return known;
    const isDict = next.start === token.end && next.text === '{' && /^\w/.test(token.text);
    const isLeftOperand =
      /^\w/.test(token.text) && next.kind === 'atom' && !isCalled && startsTerm(this.peek(2));
    return isDict || isLeftOperand ? undefined : GUESSED_PREFIX;
  }

  private primary(): Node {
    const token = this.peek();
    if (!token || !startsTerm(token)) throw new Unreadable();
    if (token.text === '(') return this.enclosed('parentheses', ')', '');
    if (token.text === '[') return this.enclosed('list', ']', ',|');
    if (token.text === '{') return this.enclosed('braces', '}', '');
    const isCalled = this.peek(1)?.text === '(' && this.peek(1)?.start === token.end;
    if (!isCalled) return this.token(token.kind === 'quoted' ? 'atom' : token.kind);
    return this.fill(this.open('compound', token).add(this.token(), 'name'), ')', ',');
  }

  /** `Tag{key: Value}` and `Dict.key`. */
  private withSuffixes(first: Node): Node {
    let term = first;
    for (let next = this.peek(); next?.start === term.end; next = this.peek()) {
      if (next.text === '{' && term.is('variable', 'atom'))
        term = this.fill(this.open('dict', term).add(term, 'tag'), '}', ',');
      else if (next.text === '.') {
        const access = this.open('access', term).add(term).add(this.token());
        term = this.append(access, this.primary(), 'key');
      } else break;
    }
    return term;
  }

  private enclosed(type: string, close: string, separators: string): Node {
    return this.fill(this.open(type, this.peek() as Token), close, separators);
  }

  private fill(node: Node, close: string, separators: string): Node {
    node.add(this.token());
    let role = 'argument';
    while (this.peek()?.text !== close) {
      node.add(this.term(LOOSEST, separators), role);
      const next = this.peek()?.text ?? 'the end';
      if (next === close) break;
      if (!separators.includes(next)) throw new Unreadable();
      if (next === '|') role = 'tail';
      node.add(this.token());
    }
    return this.append(node, this.token());
  }

  private peek(ahead = 0): Token | undefined {
    return this.tokens[this.at + ahead];
  }

  private token(type?: string): Node {
    const { text, start, end } = this.tokens[this.at++] as Token;
    return new Node(this.source, type ?? text, start, end, type !== undefined);
  }

  private open(type: string, { start, end }: { start: number; end: number }): Node {
    return new Node(this.source, type, start, end);
  }

  private append(node: Node, child: Node, role?: string): Node {
    node.add(child, role).end = child.end;
    return node;
  }
}

const startsTerm = (token?: Token): boolean =>
  token !== undefined &&
  token.kind !== 'unknown' &&
  (token.kind !== 'punctuation' || '([{'.includes(token.text));

const operatorName = ({ kind, text }: Token): string =>
  kind === 'quoted' ? unquoted(text) : kind === 'atom' || kind === 'punctuation' ? text : '';
