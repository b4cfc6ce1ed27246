import type { Span } from '../../../model/source.js';

export interface Token extends Span {
  kind: 'atom' | 'quoted' | 'variable' | 'number' | 'string' | 'opaque' | 'punctuation' | 'end' | 'unknown';
  text: string;
}

const ESCAPE = String.raw`\\(?:x[\da-fA-F]+\\?|[0-7]+\\?|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[^])`;
const inQuotes = (mark: string): string =>
  String.raw`${mark}(?:[^${mark}\\]|${mark}${mark}|${ESCAPE})*${mark}`;
const DIGITS = String.raw`\d+(?:_\d+| \d{3}\b)*`;
const NUMBER = [
  String.raw`0'(?:''|${ESCAPE}|[^])`,
  String.raw`0x[\da-fA-F]+|0o[0-7]+|0b[01]+|(?:[2-9]|[12]\d|3[0-6])'[\da-zA-Z]+|\d+r\d+`,
  String.raw`${DIGITS}(?:\.\d+(?:Inf|NaN)?)?(?:[eE][-+]?\d+)?`,
].join('|');
const WORD_REST = String.raw`[\p{L}\p{N}\p{M}_]*`;

/** Tried in order. */
const KINDS: [Token['kind'] | 'layout' | 'comment', string][] = [
  ['layout', String.raw`\s+`],
  ['comment', String.raw`%.*|/\*[^]*?\*/`],
  ['end', String.raw`\.(?=\s|%|$)`],
  ['number', NUMBER],
  ['variable', String.raw`[\p{Lu}_]${WORD_REST}`],
  [
    'atom',
    String.raw`\p{L}${WORD_REST}|[!;]|(?:\[\]|\{\})(?=\()|(?:[-+*/\\^<>=~:.?@#&$]|(?![\x00-\x7f])[\p{S}\p{P}])+`,
  ],
  ['quoted', inQuotes("'")],
  ['string', inQuotes('"')],
  // Lists of codes, and quasi quotations.
  ['opaque', String.raw`${inQuotes('`')}|\{\|[^]*?\|\|[^]*?\|\}`],
  ['punctuation', String.raw`[()[\]{},|]`],
  ['unknown', '[^]'],
];
const TOKEN = new RegExp(KINDS.map(([, pattern]) => `(${pattern})`).join('|'), 'gu');

export function tokenize(source: string): { tokens: Token[]; comments: Span[] } {
  const tokens: Token[] = [];
  const comments: Span[] = [];
  TOKEN.lastIndex = /^#!.*/.exec(source)?.[0].length ?? 0;
  for (let match = TOKEN.exec(source); match; match = TOKEN.exec(source)) {
    const [text, ...groups] = match;
    const [kind = 'unknown'] = KINDS[groups.indexOf(text)] ?? [];
    const span = { start: match.index, end: match.index + text.length };
    if (kind === 'comment') comments.push(span);
    else if (kind !== 'layout') tokens.push({ kind, text, ...span });
  }
  return { tokens, comments };
}
