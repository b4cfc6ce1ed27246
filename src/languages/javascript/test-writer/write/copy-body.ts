import type { Assertion, CopyWitness } from '../../runtime/search/protocol.js';
import { is, spanOf, textOf } from '../../syntax/walk.js';
import type { TestCopy } from '../plan/test-copy.js';
import { namesIn } from '../read/names.js';
import type { Part } from '../read/test-anatomy.js';
import { checkFor } from './checks.js';
import { atom, printFlat, printStatement, printString, string, toCode, type Code } from './print.js';
import type { Style } from './style.js';

export interface CopyBody {
  lines: string[];
  /** The test's parameters, with the one that ends it if the body uses that. */
  parameters: string[];
  /** What it asserts on, as it is written. */
  subject: string;
}

const CLEAN_UP =
  /^(await )?([\w$.]+\.)?(\w*[rR]estore\w*|unstub\w+|useRealTimers|close|destroy|unmount|cleanup)\(\)/;

/** The copied test up to the point that shows the difference, with its one change and its one assertion. */
export function copyBody(
  copy: TestCopy,
  { subject, assertion, change }: CopyWitness,
  style: Style,
): CopyBody | undefined {
  const { parts, parameters, done } = copy.anatomy;
  const [index = '', which = ''] = subject.split(' ');
  const last = parts[Number(index)] as Part;
  const spell = (part: Part): string => {
    const text = copy.textOf(part, (knob, literal) => {
      if (knob !== change?.knob) return undefined;
      return typeof change.value === 'string'
        ? printString(change.value, textOf(literal).charAt(0))
        : String(change.value);
    });
    const { source, node } = part.code;
    const indent = /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', spanOf(node).start) + 1))?.[0] ?? '';
    return text.replaceAll('\r\n', '\n').replaceAll(`\n${indent}`, '\n');
  };
  const isOwn = which === 'own';
  const before = parts
    .slice(0, Number(index) + (isOwn ? 0 : 1))
    .filter(({ kind, acts }) => kind === 'statement' || acts);
  const actual = isOwn ? spell(last) : (copy.watched[Number(which)] ?? '');
  const usesDone = done !== undefined && isOwn && before.every(({ kind }) => kind !== 'request');
  const isRequest = isOwn && last.kind === 'request';
  const chained = isRequest ? requestCheck(actual, assertion, usesDone ? done : undefined, style) : undefined;
  const response =
    isRequest && !chained ? `const response = await ${actual}${style.semicolon}`.split('\n') : [];
  const check =
    chained ??
    checkFor(
      isRequest ? { code: atom('response') } : { code: atom(actual), awaited: isOwn && last.isAwaited },
      assertion,
      style,
    );
  if (!check) return undefined;

  // From the end, so that what only a dropped statement used is dropped too.
  const cleanUp = parts
    .slice(Number(index) + 1)
    .filter((part) => part.kind === 'statement' && CLEAN_UP.test(textOf(part.code)));
  let lines = [
    ...response,
    ...printStatement(check, style),
    ...cleanUp.flatMap((part) => spell(part).split('\n')),
  ];
  for (const part of before.toReversed()) {
    const turns = change && copy.knobs[change.knob]?.part === part ? Number(change.value) : 1;
    const text = statementOf(part, spell(part), lines.join('\n'), style);
    if (text !== undefined)
      lines = [...Array.from({ length: turns }, () => text.split('\n')).flat(), ...lines];
  }
  const isUsed = (parameter: string): boolean =>
    parameter.split(/\W+/).some((word) => word && wordsOf(lines.join('\n')).has(word));
  const kept = parameters.some(isUsed) || style.assertions.library === 'tape' ? parameters : [];
  return {
    lines,
    parameters: [...kept, ...(usesDone && chained ? [done] : [])],
    subject: actual,
  };
}

const wordsOf = (text: string): Set<string> => new Set(text.split(/[^\w$]+/));

/** A variable that only an assertion used is not declared. */
function statementOf(
  { kind, code, isAwaited, acts }: Part,
  text: string,
  rest: string,
  { semicolon }: Style,
): string | undefined {
  if (kind !== 'statement') return `${isAwaited || kind === 'request' ? 'await ' : ''}${text}${semicolon}`;
  if (!is(code, 'VariableDeclaration') || code.node.declarations.length > 1) return text;
  const words = wordsOf(rest);
  const [{ id, init } = {}] = code.node.declarations;
  const bound = [...namesIn(code).declared].filter((name) => wordsOf(textOf(code, id)).has(name));
  if (bound.some((name) => words.has(name))) {
    const isShorthand = id?.type === 'ObjectPattern' && /^\{[\w\s,$]*\}$/.test(textOf(code, id));
    return isShorthand
      ? text.replace(/\{[^}]*\}/, () => `{ ${bound.filter((name) => words.has(name)).join(', ')} }`)
      : text;
  }
  return acts && init ? text.slice(spanOf(init).start - spanOf(code.node).start) : undefined;
}

/** In supertest's own words. */
function requestCheck(
  request: string,
  assertion: Assertion,
  done: string | undefined,
  { quote, indent }: Style,
): Code | undefined {
  if (assertion.kind !== 'equals') return undefined;
  const [part, name, ...deeper] = assertion.path;
  const expected = toCode(assertion.expected);
  const isHeader = part === 'headers' && typeof name === 'string' && expected.kind === 'string';
  if (deeper.length > 0 || (!isHeader && (part === 'headers' || name !== undefined))) return undefined;
  const header = isHeader ? [string(name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase()))] : [];
  const args = [...header, expected, ...(done ? [atom(done)] : [])].map((code) => printFlat(code, quote));
  const lead = /\n[ \t]*(?=\.[^\n]*$)/.exec(request)?.[0] ?? (request.includes('\n') ? `\n${indent}` : '');
  return atom(`${done ? '' : 'await '}${request}${lead}.expect(${args.join(', ')})`);
}
