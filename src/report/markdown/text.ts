import { code } from '../../model/words.js';
import { CODE_SPAN, printable } from '../printable.js';

const ZERO_WIDTH_SPACE = '&#8203;';

export const byteLength = (text: string): number => Buffer.byteLength(text);

export const clip = (text: string, longest: number): string =>
  text.length <= longest ? text : `${text.slice(0, longest - 1).replace(/[\ud800-\udbff]$/, '')}…`;

const oneLine = (text: string, longest: number): string =>
  printable(clip(text, longest))
    .replace(/\s*[\n\u2028\u2029]\s*/g, ' ')
    .trim();

/** GitHub finds mentions, references, links and emoji after it has undone backslashes, so those are split instead. */
const escape = (text: string): string =>
  text
    .replace(/[\\`*_[\]<>&|~$#]/g, '\\$&')
    .replace(/@(?=\S)|#(?=\d)|\bGH-(?=\d)|:(?=[\w+/\\-])|\bwww(?=\.)/gi, `$&${ZERO_WIDTH_SPACE}`);

/** Plain text with code spans, as one line of Markdown in which only those spans have a meaning. */
export function prose(text: string, longest = 500): string {
  const line = oneLine(text, longest);
  let markdown = '';
  let done = 0;
  for (const { 0: span, index } of line.matchAll(CODE_SPAN)) {
    markdown += escape(line.slice(done, index)) + span;
    done = index + span.length;
  }
  return (markdown + escape(line.slice(done))).replace(/^[-+=]/, '\\$&').replace(/^(\d+)([.)]) /, '$1\\$2 ');
}

/** A path, an id or a line of code, as a code span. */
export const literal = (text: string): string => code(oneLine(text, 300));

/** Like `literal`, for a table. Renderers disagree on pipes in code spans there, but not on entities. */
export function cellLiteral(text: string): string {
  if (!text.includes('|')) return literal(text);
  return `<code>${oneLine(text, 300).replace(/[!-/:-@[-`{-~]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</code>`;
}

/** A code block that nothing inside can end. */
export function fenced(text: string, language: string): string {
  const longestRun = (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  return `${fence}${language}\n${printable(text)}\n${fence}`;
}

export const link = (label: string, url: string | undefined): string =>
  url === undefined ? label : `[${label}](${url.replace(/[()<>\s|\\]/g, percentEncode)})`;

const percentEncode = (sign: string): string =>
  `%${Buffer.from(sign).toString('hex').replace(/..\B/g, '$&%')}`;

/** `title` is our own text: Markdown has no effect there. */
export const folded = (title: string, body: string): string =>
  `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;

export const paragraphs = (...blocks: (string | false | undefined)[]): string =>
  blocks.filter(Boolean).join('\n\n');

/** Joins as many whole entries as fit in `bytes`, and says how many did not. */
export function fit(
  entries: string[],
  bytes: number,
  separator: string,
  rest: (n: number) => string,
): string {
  const kept: string[] = [];
  let room = bytes - byteLength(`\n\n${rest(entries.length)}`);
  for (const entry of entries) {
    room -= byteLength(entry + separator);
    if (room < 0) break;
    kept.push(entry);
  }
  return paragraphs(kept.join(separator), kept.length < entries.length && rest(entries.length - kept.length));
}
