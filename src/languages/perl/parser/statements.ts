import type { Node } from '../../common/tree/node.js';
import type { Part, Scanner } from './scanner.js';
import { attributes, restOfSub } from './subs.js';
import { variable } from './variables.js';
import { seesHash, seesTerm } from './words.js';

const NAME = /(?:::)?[\w\x80-\uffff]+(?:(?:::|')\w+)*/y;
const VERSION = /v?\d[\d._]*(?![\w.]|\s*(?:,|=>))/y;
const LABEL = /(?!(?:q[qwxr]?|[msy]|tr|sub)\b)[A-Za-z_]\w*\s*:(?!:)/y;
const MODIFIER = /(?:if|unless|while|until|foreach|for|when)\b/y;
const DECLARED = /(?:my|our|state)\b(?:\s+[A-Z][\w:]*)?/y;
const FORMAT = /format\b[ \t]*[\w:]*\s*=[ \t]*\r?\n[^]*?^\.[ \t]*\r?$/my;

type Reader = (scanner: Scanner, keyword: Node) => Node;

const READERS: [RegExp, Reader][] = [
  [/(?:if|unless)\b(?!\s*=>)/y, ifStatement],
  [/(?:while|until)\b(?!\s*=>)/y, whileStatement],
  [/for(?:each)?\b(?!\s*=>)/y, forStatement],
  [/(?:(?:my|our|state|async)\s+)?sub(?=\s+[\w:\x80-\uffff]{2}|\s+\w)/y, subStatement],
  [/(?:method|func?)(?=\s+\w+\s*(?:\{|:\w|\([^;{}]*\)\s*[{:]))/y, subStatement],
  [/(?:DESTROY|AUTOLOAD|ADJUST)(?=\s*\{)/y, (s, name) => s.node('sub', ['name', name], ...restOfSub(s))],
  [/(?:BEGIN|END|INIT|CHECK|UNITCHECK)(?=\s*\{)/y, (s, word) => s.node('phase', word, s.block())],
  [/package\b(?!\s*=>)|(?:class|role)(?=\s+[A-Z][\w:]*\s*(?:[;{\d]|:\w|v\d))/y, packageStatement],
  [/(?:use|no)(?=\s+\w)/y, useStatement],
  [/try(?=\s*\{)/y, tryStatement],
  [/(?:given|when)(?=\s*\()|(?:default|defer)(?=\s*\{)/y, clause],
];

export function readStatement(scanner: Scanner): Node {
  const label = scanner.take(LABEL);
  if (label) return scanner.node('labeled', label, scanner.sees('}') ? undefined : readStatement(scanner));
  for (const [pattern, read] of READERS) {
    const keyword = scanner.take(pattern);
    if (keyword) return read(scanner, keyword);
  }
  if (scanner.sees('{') && !seesHash(scanner))
    return scanner.node('bare_block', scanner.block(), continuation(scanner));
  return scanner.take(';') ?? scanner.take(FORMAT, 'format') ?? expressionStatement(scanner);
}

function expressionStatement(scanner: Scanner): Node {
  const body = scanner.expression();
  const keyword = scanner.take(MODIFIER);
  const role = keyword?.is('for', 'foreach', 'when') ? 'subject' : 'condition';
  const whole = keyword
    ? scanner.node('modified', ['then', body], keyword, [role, scanner.expression()])
    : body;
  return scanner.node('expression_statement', whole, ending(scanner));
}

function ending(scanner: Scanner): Node | undefined {
  const isLast = scanner.sees(/\}|__(?:END|DATA)__\b/y) !== undefined || scanner.at === scanner.source.length;
  return isLast ? undefined : scanner.expect(';');
}

function conditionAndBody(scanner: Scanner): Part[] {
  const open = scanner.expect('(');
  const condition = scanner.sees(')') ? undefined : scanner.expression();
  return [open, ['condition', condition], scanner.expect(')'), ['then', scanner.block()]];
}

function ifStatement(scanner: Scanner, keyword: Node): Node {
  const own = conditionAndBody(scanner);
  const next = scanner.take(/(?:elsif|else)\b/y);
  const rest =
    next &&
    (next.is('else') ? scanner.node('else_clause', next, scanner.block()) : ifStatement(scanner, next));
  return scanner.node('if_statement', keyword, ...own, ['else', rest]);
}

function whileStatement(scanner: Scanner, keyword: Node): Node {
  return scanner.node('loop', keyword, ...conditionAndBody(scanner), continuation(scanner));
}

function continuation(scanner: Scanner): Node | undefined {
  const keyword = scanner.take(/continue(?=\s*\{)/y);
  return keyword && clause(scanner, keyword);
}

function forStatement(scanner: Scanner, keyword: Node): Node {
  const declared = scanner.take(DECLARED);
  const names = declared && scanner.sees('(') ? scanner.expect(/\([^)]*\)/y) : variable(scanner);
  const before = (end: string): Node | undefined => (scanner.sees(end) ? undefined : scanner.expression());
  const parts: Part[] = [keyword, declared, names, scanner.expect('(')];
  if (!scanner.sees(')')) parts.push(['subject', before(';')]);
  if (scanner.sees(';'))
    parts.push(scanner.expect(';'), ['condition', before(';')], scanner.expect(';'), before(')'));
  parts.push(scanner.expect(')'), ['then', scanner.block()], continuation(scanner));
  return scanner.nodeOf('loop', parts);
}

function subStatement(scanner: Scanner, keyword: Node): Node {
  return scanner.node('sub', keyword, ['name', scanner.expect(NAME)], ...restOfSub(scanner));
}

function packageStatement(scanner: Scanner, keyword: Node): Node {
  const head: Part[] = [keyword, ['name', scanner.expect(NAME)], scanner.take(VERSION), attributes(scanner)];
  return scanner.node('package', ...head, scanner.sees('{') ? scanner.block() : ending(scanner));
}

function useStatement(scanner: Scanner, keyword: Node): Node {
  const name = scanner.take(VERSION) ?? scanner.expect(NAME);
  const version = scanner.take(VERSION);
  const imports = seesTerm(scanner) ? scanner.expression() : undefined;
  return scanner.node('use', keyword, ['name', name], version, imports, ending(scanner));
}

/** Perl's own, and Try::Tiny's. The latter is an expression, and the rest of it is read as one. */
function tryStatement(scanner: Scanner, keyword: Node): Node {
  const parts = [clause(scanner, keyword)];
  const pattern = /(?:catch|finally)(?=\s*[({])/y;
  for (let next = scanner.take(pattern); next; next = scanner.take(pattern))
    parts.push(clause(scanner, next));
  const isNative = parts.some((part) => part.child('parentheses'));
  if (isNative || !scanner.sees(/catch\b|otherwise\b|except\b|or\b|and\b|(?:if|unless|for)\s+[^\s(]/y))
    return scanner.nodeOf('try_statement', parts);
  scanner.at = keyword.start;
  return expressionStatement(scanner);
}

function clause(scanner: Scanner, keyword: Node): Node {
  const head = scanner.sees('(') ? scanner.nodeOf('parentheses', scanner.enclosed('(', ')')) : undefined;
  return scanner.node('clause', keyword, head, scanner.block());
}
