import type { Node } from '../../common/tree/node.js';
import { heredoc, quoted } from './quotes.js';
import { POWER, type Scanner } from './scanner.js';
import { variable, withPostfixes } from './variables.js';
import { seesTerm, wordTerm } from './words.js';

const LEVELS: [power: number, operators: string][] = [
  [POWER.or, 'or xor'],
  [POWER.and, 'and'],
  [POWER.comma, ', =>'],
  [POWER.choice, '?'],
  [7, '.. ...'],
  [8, '|| // ^^'],
  [9, '&&'],
  [10, '| ^ |. ^.'],
  [11, '& &.'],
  [12, '== != <=> eq ne cmp ~~'],
  [13, '< > <= >= lt gt le ge'],
  [14, 'isa'],
  [16, '<< >>'],
  [17, '+ - .'],
  [18, '* / % x'],
  [19, '=~ !~'],
  [21, '**'],
];
const POWERS = new Map(
  LEVELS.flatMap(([power, all]) => all.split(' ').map((each) => [each, power] as const)),
);
const INFIX =
  /<=>|[=!]~|[=!]=|=>|~~|\^\^|\.\.\.?|(?:\*\*|\|\||&&|\/\/|<<|>>|[|&^]\.(?!\d)|[-+*/%.&|^<>])=?|[=?,]|x=(?![=~>])|x(?![A-Za-z_])|(?:x?or|and|eq|ne|cmp|[lg][te]|isa)\b/y;
const SEPARATOR = /,|=>/y;
const PREFIX = /\+\+|--|~\.(?!\d)|[-+!~\\]/y;
const NOT = /not\b(?!\s*=>)/y;
const FILE_TEST = /-[rwxoRWXOezsfdlpSbctugkTBAMC]\b(?!\s*=>)/y;
const OPTION = /-[A-Za-z_]\w*(?=\s*=>)/y;
const VERSION = /v\d+(?:\.\d+)+|\d+(?:\.\d+){2,}/y;
const NUMBER = /0[xX][\da-fA-F_]+|0[bBo][\d_]+|(?:\d[\d_]*(?:\.(?!\.)[\d_]*)?|\.\d[\d_]*)(?:[eE][-+]?\d+)?/y;
const READLINE = /<<>>|<[^<>\n]*>/y;

export function readExpression(scanner: Scanner, least: number): Node {
  let left = operand(scanner);
  for (let text = scanner.sees(INFIX); text !== undefined; text = scanner.sees(INFIX)) {
    const power = POWERS.get(text) ?? POWER.assignment;
    if (power < least) break;
    left = power === POWER.comma ? list(scanner, left) : infix(scanner, left, scanner.expect(text), power);
  }
  return left;
}

function infix(scanner: Scanner, left: Node, operator: Node, power: number): Node {
  if (power === POWER.choice) {
    const then = scanner.expression(POWER.assignment);
    const colon = scanner.expect(':');
    const otherwise = scanner.expression(POWER.choice);
    return scanner.node('choice', ['condition', left], operator, ['then', then], colon, ['else', otherwise]);
  }
  const isAssignment = power === POWER.assignment;
  const right = scanner.expression(isAssignment || operator.is('**') ? power : power + 1);
  const type = isAssignment ? 'assignment' : 'binary';
  return scanner.node(type, ['left', left], ['operator', operator], ['right', right]);
}

function list(scanner: Scanner, first: Node): Node {
  const parts = [first];
  for (let comma = scanner.take(SEPARATOR); comma; comma = scanner.take(SEPARATOR)) {
    parts.push(comma);
    if (seesTerm(scanner) || scanner.sees(/[-+/<%&*~.]/y)) parts.push(scanner.expression(POWER.assignment));
  }
  return scanner.nodeOf('list', parts);
}

function operand(scanner: Scanner): Node {
  const option = scanner.take(OPTION, 'key');
  if (option) return option;
  const test = scanner.take(FILE_TEST);
  if (test) {
    const hasFile = scanner.sees(/[-+/<]/y) === undefined && seesTerm(scanner);
    return scanner.node('file_test', test, hasFile ? scanner.expression(POWER.namedUnary) : undefined);
  }
  const prefix = scanner.take(NOT) ?? scanner.take(PREFIX);
  if (!prefix) return withPostfixes(scanner, term(scanner));
  const power = prefix.is('not') ? POWER.not : prefix.is('++', '--') ? POWER.step : POWER.prefix;
  return scanner.node('unary', prefix, scanner.expression(power));
}

function term(scanner: Scanner): Node {
  if (scanner.sees('(')) return scanner.nodeOf('parentheses', scanner.enclosed('(', ')'));
  if (scanner.sees('[')) return scanner.nodeOf('array', scanner.enclosed('[', ']'));
  if (scanner.sees('{')) return scanner.nodeOf('hash', scanner.enclosed('{', '}'));
  return (
    variable(scanner) ??
    quoted(scanner) ??
    scanner.take(VERSION, 'version') ??
    scanner.take(NUMBER, 'number') ??
    wordTerm(scanner) ??
    heredoc(scanner) ??
    scanner.take(READLINE, 'readline') ??
    scanner.expect('...', 'ellipsis')
  );
}
