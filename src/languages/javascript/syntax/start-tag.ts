import { endOfBraces, matchAt } from './braces.js';
import type { Framework } from './dialect.js';

export interface StartTag {
  name: string;
  /** One without a value has the empty string. */
  attributes: Map<string, string>;
  selfClosing: boolean;
  start: number;
  end: number;
}

const TAG_NAME = /[A-Za-z][^\s/>]*/y;
const ATTRIBUTE_NAME = /[^\s/>=]+/y;
const EQUALS = /\s*=\s*/y;
const UNQUOTED_END = /\s|\/?>/y;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;

/** The tag whose `<` is at the offset, unless that is only text. */
export function readStartTag(text: string, start: number, framework: Framework): StartTag | undefined {
  const name = matchAt(TAG_NAME, text, start + 1);
  if (name === undefined) return undefined;
  const holdsCode = framework === 'svelte' && name !== 'script' && name !== 'style';
  const attributes = new Map<string, string>();
  for (let at = start + 1 + name.length; at < text.length;) {
    const selfClosing = text.startsWith('/>', at);
    if (selfClosing || text[at] === '>')
      return { name, attributes, selfClosing, start, end: at + (selfClosing ? 2 : 1) };
    if (holdsCode && text[at] === '{') {
      at = endOfBraces(text, at);
      continue;
    }
    const key = matchAt(ATTRIBUTE_NAME, text, at);
    if (key === undefined) {
      at += (holdsCode ? matchAt(COMMENT, text, at)?.length : undefined) ?? 1;
      continue;
    }
    const equals = matchAt(EQUALS, text, at + key.length) ?? '';
    const valueStart = at + key.length + equals.length;
    at = equals === '' ? valueStart : endOfValue(text, valueStart, holdsCode);
    attributes.set(key, text.slice(valueStart, at).replace(/^(["'])([^]*)\1$/, '$2'));
  }
  return undefined;
}

function endOfValue(text: string, start: number, holdsCode: boolean): number {
  const quote = /["']/.exec(text.charAt(start))?.[0];
  for (let at = quote ? start + 1 : start; at < text.length;) {
    if (text[at] === quote) return at + 1;
    if (!quote && matchAt(UNQUOTED_END, text, at)) return at;
    at = holdsCode && text[at] === '{' ? endOfBraces(text, at) : at + 1;
  }
  return text.length;
}
