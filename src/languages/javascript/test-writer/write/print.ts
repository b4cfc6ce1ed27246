import type { Literal } from '../../runtime/search/protocol.js';
import type { Style } from './style.js';

/** An expression that can be broken over lines. */
export type Code =
  | { kind: 'atom'; text: string }
  | { kind: 'string'; value: string }
  | { kind: 'array'; items: Code[] }
  | { kind: 'object'; entries: [string, Code][] }
  | { kind: 'call'; callee: Code; args: Code[] }
  | { kind: 'between'; before: string; inner: Code; after: string };

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

/** In the file's quotes, unless the other kind needs fewer escapes. What can't be seen is escaped. */
export function printString(value: string, preferred: string): string {
  const other = preferred === "'" ? '"' : "'";
  const quote = value.split(preferred).length > value.split(other).length ? other : preferred;
  const escaped = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\.|'/g, (part) => (part === '\\"' || part === "'" ? part.slice(-1) : part))
    .replaceAll(quote, `\\${quote}`)
    .replace(/(?! )[\p{C}\p{Z}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return quote + escaped + quote;
}

const printKey = (key: string, quote: string): string => {
  if (key === '__proto__') return `[${printString(key, quote)}]`;
  return isIdentifier(key) ? key : printString(key, quote);
};

export const atom = (text: string): Code => ({ kind: 'atom', text });
export const string = (value: string): Code => ({ kind: 'string', value });
export const between = (before: string, inner: Code, after = ''): Code => ({
  kind: 'between',
  before,
  inner,
  after,
});
export const call = (callee: Code | string, ...args: Code[]): Code => ({
  kind: 'call',
  callee: typeof callee === 'string' ? atom(callee) : callee,
  args,
});

/** In parentheses if it begins with an operator. */
export const operand = (code: Code): Code =>
  (code.kind === 'between' && code.before === 'await ') ||
  (code.kind === 'atom' && /^await |^[^([{]*\s[^\s.]/.test(code.text))
    ? between('(', code, ')')
    : code;

export function member(owner: Code, key: string, quote: string, dot = '.'): Code {
  const index = /^(?:0|[1-9]\d{0,14})$/.test(key) ? key : printString(key, quote);
  return between('', operand(owner), isIdentifier(key) ? dot + key : `${dot === '.' ? '' : dot}[${index}]`);
}

/** `other` spells what stands for something else. */
export function toCode(literal: Literal, other: (literal: Literal) => Code = () => atom('…')): Code {
  const inner = (part: Literal): Code => toCode(part, other);
  if (literal.kind === 'atom' || literal.kind === 'string') return literal;
  if (literal.kind === 'array') return { kind: 'array', items: literal.items.map(inner) };
  if (literal.kind === 'built') return call(literal.by, ...literal.args.map(inner));
  if (literal.kind !== 'object') return other(literal);
  return { kind: 'object', entries: literal.entries.map(([key, value]) => [key, inner(value)]) };
}

const labelOf = ([key, value]: [string, Code], quote: string): string =>
  value.kind === 'atom' && value.text === key ? '' : `${printKey(key, quote)}: `;

export function printFlat(code: Code, quote: string): string {
  const list = (items: Code[]): string => items.map((item) => printFlat(item, quote)).join(', ');
  switch (code.kind) {
    case 'atom':
      return code.text;
    case 'string':
      return printString(code.value, quote);
    case 'array':
      return `[${list(code.items)}]`;
    case 'call':
      return `${printFlat(code.callee, quote)}(${list(code.args)})`;
    case 'between':
      return code.before + printFlat(code.inner, quote) + code.after;
    case 'object': {
      const entries = code.entries.map((entry) => labelOf(entry, quote) + printFlat(entry[1], quote));
      return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
    }
  }
}

export const fitsLine = (code: Code, { quote, width }: Style): boolean =>
  printFlat(code, quote)
    .split('\n')
    .every((line) => line.length < width);

export const printStatement = (code: Code, style: Style): string[] => print('', code, style.semicolon, style);

/** Broken as a formatter would, if it does not fit in `style.width`. */
function print(before: string, code: Code, after: string, style: Style): string[] {
  const flat = (before + printFlat(code, style.quote) + after).split('\n');
  if (flat.every((line) => line.length <= style.width)) return flat;
  const block = (open: string, items: [string, Code][], close: string): string[] =>
    items.length === 0 ? flat : [before + open, ...printItems(items, close === ')', style), close + after];
  if (code.kind === 'between') return print(before + code.before, code.inner, code.after + after, style);
  if (code.kind === 'array')
    return block(
      '[',
      code.items.map((item) => ['', item]),
      ']',
    );
  if (code.kind === 'object')
    return block(
      '{',
      code.entries.map((entry) => [labelOf(entry, style.quote), entry[1]]),
      '}',
    );
  if (code.kind !== 'call') return flat;
  const callee = printFlat(code.callee, style.quote);
  const args = code.args.map((each) => printFlat(each, style.quote));
  const last = code.args.at(-1);
  if (!last || (before + callee).length >= style.width)
    return print(before, code.callee, `(${args.join(', ')})${after}`, style);
  const opening = `${before}${callee}(${[...args.slice(0, -1), ''].join(', ')}`;
  const canHug = (last.kind === 'object' || last.kind === 'array') && code.args.at(-2)?.kind !== last.kind;
  if (canHug && opening.length < style.width && !opening.includes('\n'))
    return print(opening, last, `)${after}`, style);
  return block(
    `${callee}(`,
    code.args.map((each) => ['', each]),
    ')',
  );
}

function printItems(
  items: readonly [label: string, value: Code][],
  areArguments: boolean,
  style: Style,
): string[] {
  const narrower = { ...style, width: style.width - style.indent.length };
  const lastComma = style.usesTrailingCommas && !(areArguments && style.isOldFashioned) ? ',' : '';
  return items
    .flatMap(([label, value], at) => print(label, value, at < items.length - 1 ? ',' : lastComma, narrower))
    .map((line) => style.indent + line);
}
