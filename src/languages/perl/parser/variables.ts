import type { Node } from '../../common/tree/node.js';
import type { Part, Scanner } from './scanner.js';

const LETTER = String.raw`[\w\x80-\uffff]`;
const NAME = String.raw`(?:::|'(?=[A-Za-z_]))?${LETTER}+(?:(?:::|'(?=[A-Za-z_]))${LETTER}+)*(?:::)*|::`;
const VARIABLE = new RegExp(
  String.raw`(?:\$#|[$@%&*] *)\$*(?:${NAME}|\{\s*(?:\^?\w+(?:::\w+)*|[^\s\w{}])\s*\})|[$@%*]\^[A-Z[\]^_?\\]`,
  'y',
);
const SIGIL_OF_BLOCK = /(?:\$#|[$@%&*])\$*(?=\s*\{)/y;
const PUNCTUATION_VARIABLE = /\$#[-+]|[$*][^\s\w{]|[@%][-+!$@:]/y;
const KEY = /-?[A-Za-z_]\w*(?:::\w+)*(?=\s*\})/y;
const ARROW = '->';
const POSTFIX_SIGIL = /(?:\$#|[$@%&*])\*/y;
const SLICE_SIGIL = /[@%*](?=[[{])/y;
const METHOD = /[$&]*(?:::)?\w+(?:::\w+)*/y;
const STEP = /\+\+|--/y;

export function variable(scanner: Scanner): Node | undefined {
  const plain = scanner.take(VARIABLE, 'variable');
  if (plain) return plain;
  const sigil = scanner.take(SIGIL_OF_BLOCK);
  if (sigil) return scanner.node('dereference', sigil, scanner.block());
  return scanner.take(PUNCTUATION_VARIABLE, 'variable');
}

/** The term with all subscripts and calls that follow it. */
export function withPostfixes(scanner: Scanner, first: Node): Node {
  for (let term = first; ;) {
    const arrow = scanner.take(ARROW);
    const next = arrow ? afterArrow(scanner, term, arrow) : subscripted(scanner, term);
    if (next) term = next;
    else return scanner.sees(STEP) ? scanner.node('unary', term, scanner.take(STEP)) : term;
  }
}

function subscripted(scanner: Scanner, term: Node): Node | undefined {
  const isChained = term.is('element', 'lookup', 'code_call');
  const isNamed = term.is('variable', 'dereference');
  const isCode = isNamed && term.source[term.start] === '&';
  if (scanner.sees('(')) return isChained || isCode ? codeCall(scanner, [term]) : undefined;
  if (isChained || (isNamed && !isCode)) return subscript(scanner, [term]);
  return term.is('parentheses', 'words') && scanner.sees('[') ? subscript(scanner, [term]) : undefined;
}

function subscript(scanner: Scanner, before: Part[]): Node | undefined {
  if (scanner.sees('[')) return scanner.node('element', ...before, ...scanner.enclosed('[', ']'));
  const open = scanner.take('{');
  if (!open) return undefined;
  const key = scanner.take(KEY, 'key') ?? scanner.expression();
  return scanner.node('lookup', ...before, open, ['key', key], scanner.expect('}'));
}

const codeCall = (scanner: Scanner, before: Part[]): Node =>
  scanner.node('code_call', ...before, argumentsOf(scanner));

const argumentsOf = (scanner: Scanner): Node => scanner.nodeOf('arguments', scanner.enclosed('(', ')'));

function afterArrow(scanner: Scanner, term: Node, arrow: Node): Node {
  if (scanner.sees('(')) return codeCall(scanner, [term, arrow]);
  const sigil = scanner.take(POSTFIX_SIGIL);
  if (sigil) return scanner.node('postfix_dereference', term, arrow, sigil);
  const element = subscript(scanner, [term, arrow, scanner.take(SLICE_SIGIL)]);
  if (element) return element;
  const name = scanner.take(METHOD, 'name') ?? variable(scanner) ?? scanner.fail();
  const args = scanner.sees('(') ? argumentsOf(scanner) : undefined;
  return scanner.node('method_call', term, arrow, ['name', name], args);
}
