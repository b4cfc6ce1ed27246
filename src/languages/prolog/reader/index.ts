import { Node, type Tree } from '../../common/tree/node.js';
import { OperatorTable } from './operators.js';
import { TermReader, Unreadable } from './terms.js';
import { tokenize, type Token } from './tokens.js';

/** The root's children are of the types `clause`, `directive`, `test` (all in a unit of plunit's) and `ERROR`. */
export function readProlog(source: string): Tree {
  const { tokens, comments } = tokenize(source);
  const operators = new OperatorTable();
  const tree: Tree = { root: new Node(source, 'source_file', 0, source.length), comments, faults: [] };
  let isInUnit = false;
  for (let from = 0, to = 0; to < tokens.length; to++) {
    const last = tokens[to] as Token;
    if (last.kind !== 'end' && to < tokens.length - 1) continue;
    const own = tokens.slice(from, to);
    from = to + 1;
    const span = { start: (own[0] ?? last).start, end: last.end };
    const term = last.kind === 'end' ? termOf(source, own, operators) : undefined;
    if (term?.text === 'end_of_file') break;
    const isDirective = /^[:?]-$/.test(own[0]?.text ?? '');
    if (isDirective && /^(?:begin|end)_tests$/.test(own[1]?.text ?? ''))
      isInUnit = own[1]?.text === 'begin_tests';
    const type = isInUnit ? 'test' : isDirective ? 'directive' : term ? 'clause' : 'ERROR';
    const node = new Node(source, type, span.start, span.end);
    tree.root.add(term ? node.add(term) : node);
    if (type === 'ERROR') tree.faults.push(span);
    if (isDirective) operators.learnFrom(node);
  }
  return tree;
}

function termOf(source: string, tokens: readonly Token[], operators: OperatorTable): Node | undefined {
  try {
    return new TermReader(source, tokens, operators).whole();
  } catch (error) {
    // A RangeError is the stack running out, in a clause of thousands of goals.
    if (error instanceof Unreadable || error instanceof RangeError) return undefined;
    throw error;
  }
}
