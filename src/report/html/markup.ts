import { CODE_SPAN, printable } from '../printable.js';

/** HTML that is safe as it stands. */
export class Markup {
  constructor(readonly text: string) {}
}

/** `false` and `undefined` are left out, so that `condition && part` works. */
export type Part = Markup | string | number | false | undefined | readonly Part[];

/** A template in which every value is escaped, unless it is `Markup`. */
export const markup = (texts: TemplateStringsArray, ...parts: Part[]): Markup =>
  new Markup(texts.reduce((whole, text, at) => whole + render(parts[at - 1]) + text));

function render(part: Part): string {
  if (part === false || part === undefined) return '';
  if (part instanceof Markup) return part.text;
  if (typeof part === 'object') return part.map(render).join('');
  return printable(String(part)).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** Plain text in which only Markdown's code spans have a meaning. */
export function prose(text: string): Markup {
  const parts: Part[] = [];
  let done = 0;
  for (const { 0: span, 2: inside = '', index } of text.matchAll(CODE_SPAN)) {
    parts.push(text.slice(done, index), markup`<code>${inside.replace(/^ (.*\S.*) $/, '$1')}</code>`);
    done = index + span.length;
  }
  return markup`${parts}${text.slice(done)}`;
}

/** The text travels as ASCII JSON, so that what the page can't show still reaches the clipboard. */
function copyButton(text: string, what: string): Markup {
  const escape = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const data = JSON.stringify(text).replace(/[^ -~]/g, escape);
  return markup`<button class="scripted" type="button" data-copy="${data}" aria-label="Copy ${what}">Copy</button>`;
}

/** A block of code under a caption, with a button that copies it. */
export const codeFigure = (caption: Part, code: string, what: string): Markup =>
  markup`<figure><figcaption><span>${caption}</span>${copyButton(code, what)}</figcaption><pre><code>${code.trimEnd()}</code></pre></figure>`;
