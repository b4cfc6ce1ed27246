import type { Literal } from '../runtime/search/protocol.js';
import type { Style } from './style.js';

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

export function printFlat(literal: Literal, quote: string): string {
  const list = (items: Literal[]): string => items.map((item) => printFlat(item, quote)).join(', ');
  switch (literal.kind) {
    case 'atom':
      return literal.text;
    case 'string':
      return printString(literal.value, quote);
    case 'array':
      return `[${list(literal.items)}]`;
    case 'new':
      return `new ${literal.name}(${list(literal.args)})`;
    case 'object': {
      const entries = literal.entries.map(
        ([key, value]) => `${printKey(key, quote)}: ${printFlat(value, quote)}`,
      );
      return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
    }
  }
}

/** Lines for `before(args)after`, broken as a formatter would if they don't fit in `style.width`. */
export function printCall(before: string, args: readonly Literal[], after: string, style: Style): string[] {
  const flat = args.map((each) => printFlat(each, style.quote));
  const line = `${before}(${flat.join(', ')})${after}`;
  const last = args.at(-1);
  if (line.length <= style.width || !last) return [line];
  const opening = `${before}(${[...flat.slice(0, -1), ''].join(', ')}`;
  const canHug = (last.kind === 'object' || last.kind === 'array') && args.at(-2)?.kind !== last.kind;
  if (canHug && opening.length < style.width) return printValue(opening, last, `)${after}`, style);
  return [
    `${before}(`,
    ...printItems(
      args.map((each) => ['', each]),
      style,
    ),
    `)${after}`,
  ];
}

function printValue(before: string, literal: Literal, after: string, style: Style): string[] {
  const line = before + printFlat(literal, style.quote) + after;
  if (line.length <= style.width) return [line];
  if (literal.kind === 'new') return printCall(`${before}new ${literal.name}`, literal.args, after, style);
  if (literal.kind === 'array' && literal.items.length > 0) {
    return [
      `${before}[`,
      ...printItems(
        literal.items.map((item) => ['', item]),
        style,
      ),
      `]${after}`,
    ];
  }
  if (literal.kind !== 'object' || literal.entries.length === 0) return [line];
  const entries = literal.entries.map(([key, value]): [string, Literal] => [
    `${printKey(key, style.quote)}: `,
    value,
  ]);
  return [`${before}{`, ...printItems(entries, style), `}${after}`];
}

function printItems(items: readonly [label: string, value: Literal][], style: Style): string[] {
  const narrower = { ...style, width: style.width - style.indent.length };
  return items
    .flatMap(([label, value]) => printValue(label, value, ',', narrower))
    .map((line) => style.indent + line);
}
