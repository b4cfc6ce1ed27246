import type { Node } from '../../common/tree/node.js';
import { POWER, type Part, type Scanner } from './scanner.js';

const PROTOTYPE = /\([\s$@%&*;\\[\]+_]*\)/y;
const ATTRIBUTES =
  /(?::\s*[A-Za-z_]\w*(?:\((?:[^()]|\([^()]*\))*\))?(?:\s+(?=:))?)+(?:(?: +[a-z]\w*)+(?=\s*[{;]))?/y;
const DEFAULT = /(?:\/\/|\|\|)?=/y;
const PARAMETER_PART = /[$@%]?\w+|[^)]/y;

export const attributes = (scanner: Scanner): Node | undefined => scanner.take(ATTRIBUTES, 'attributes');

/** All that follows `sub` and the name. A mere declaration has no body. */
export function restOfSub(scanner: Scanner): Part[] {
  const head = [
    attributes(scanner),
    scanner.take(PROTOTYPE, 'prototype') ?? signature(scanner),
    attributes(scanner),
  ];
  return [...head, ['body', scanner.sees('{') ? scanner.block() : undefined]];
}

/** Only the default values are code. The rest may hold the types of any signature module. */
function signature(scanner: Scanner): Node | undefined {
  if (!scanner.sees('(')) return undefined;
  const parts = [scanner.expect('(')];
  while (!scanner.sees(')')) {
    const sign = scanner.take(DEFAULT);
    parts.push(sign ?? scanner.expect(PARAMETER_PART));
    if (sign && !scanner.sees(',') && !scanner.sees(')')) parts.push(scanner.expression(POWER.assignment));
  }
  return scanner.node('signature', ...parts, scanner.expect(')'));
}
