import { LineIndex, type Span } from '../../../model/source.js';
import { endOfBraces, matchAt } from './braces.js';
import type { Framework } from './dialect.js';
import { readStartTag, type StartTag } from './start-tag.js';

export interface ScriptElement {
  tag: StartTag;
  content: Span;
}

/** What stands at the top level of a component, inside no element and no `{#…}` block. */
export interface TopLevel {
  scripts: ScriptElement[];
  comments: Span[];
}

const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;
const RAW_TEXT = /^(?:script|style|textarea)$/;
/** These need no end tag before the next of their kind. */
const ENDS_AT_SIBLING = /^(?:p|li|dt|dd|option|tr|td|th)$/;
const ENDS_PARAGRAPH =
  /^(?:address|article|aside|blockquote|div|dl|fieldset|footer|form|h[1-6]|header|hr|main|menu|nav|ol|pre|section|table|ul)$/;
const END_TAG = /<\/[^\s<>]+\s*>/y;
const BLOCK_START = /\{\s*#/y;
const BLOCK_END = /\{\s*\/\w+\s*\}/y;
/** Stands for one of Svelte's blocks among the names of the open elements. */
const BLOCK = '#';

/** Throws a `SyntaxError` that gives the line when a script is never closed. */
export const readTopLevel = (text: string, framework: Framework): TopLevel =>
  new MarkupReader(text, framework).read();

/** Each method reads what starts at an offset, and returns the offset after it. */
class MarkupReader {
  private readonly found: TopLevel = { scripts: [], comments: [] };
  private readonly open: string[] = [];

  constructor(
    private readonly text: string,
    private readonly framework: Framework,
  ) {}

  read(): TopLevel {
    const { text } = this;
    for (let at = 0; at < text.length;) {
      if (text.startsWith('<!--', at)) at = this.readComment(at);
      else if (text.startsWith('</', at)) at = this.readEndTag(at);
      else if (text[at] === '<') at = this.readElement(at);
      else if (text[at] !== '{') at++;
      else at = this.framework === 'vue' ? this.readInterpolation(at) : this.readSvelteTag(at);
    }
    return this.found;
  }

  private readComment(start: number): number {
    const close = this.text.indexOf('-->', start + 2);
    if (close === -1) return this.text.length;
    const end = close + '-->'.length;
    if (this.open.length === 0) this.found.comments.push({ start, end });
    return end;
  }

  private readEndTag(start: number): number {
    const tag = matchAt(END_TAG, this.text, start);
    if (tag !== undefined) this.close(tag.slice(2, -1).trim());
    return start + (tag?.length ?? 1);
  }

  private readElement(start: number): number {
    const tag = readStartTag(this.text, start, this.framework);
    if (!tag) return start + 1;
    const { name } = tag;
    const parent = this.open.at(-1);
    if (parent === name ? ENDS_AT_SIBLING.test(name) : parent === 'p' && ENDS_PARAGRAPH.test(name))
      this.open.pop();
    if (tag.selfClosing || VOID.test(name)) return tag.end;
    if (this.holdsRawText(tag)) return this.readRawText(tag);
    this.open.push(name);
    return tag.end;
  }

  /** Of Vue's blocks, only a template in HTML holds tags. */
  private holdsRawText({ name, attributes }: StartTag): boolean {
    if (this.framework !== 'vue' || this.open.length > 0) return RAW_TEXT.test(name);
    return name !== 'template' || !/^(?:html)?$/.test(attributes.get('lang') ?? '');
  }

  private readRawText(tag: StartTag): number {
    const { text } = this;
    const endTag = new RegExp(`</${tag.name.replace(/\W/g, '\\$&')}\\s*>`, 'gi');
    endTag.lastIndex = tag.end;
    const close = endTag.exec(text);
    if (tag.name === 'script' && this.open.length === 0) {
      if (!close) {
        const { line } = new LineIndex(text).position(tag.start);
        throw new SyntaxError(`Syntax error on line ${line}: The script is never closed.`);
      }
      this.found.scripts.push({ tag, content: { start: tag.end, end: close.index } });
    }
    return close ? endTag.lastIndex : text.length;
  }

  private readInterpolation(start: number): number {
    const isCode = this.open.length > 0 && this.text.startsWith('{{', start);
    const close = isCode ? this.text.indexOf('}}', start) : -1;
    // Under `v-pre` the braces are text, and the next pair may be anywhere after the template.
    const leavesTemplate = close !== -1 && /^<\/template>/m.test(this.text.slice(start, close));
    return close === -1 || leavesTemplate ? start + 1 : close + 2;
  }

  private readSvelteTag(start: number): number {
    const blockEnd = matchAt(BLOCK_END, this.text, start);
    if (blockEnd !== undefined) {
      this.close(BLOCK);
      return start + blockEnd.length;
    }
    if (matchAt(BLOCK_START, this.text, start)) this.open.push(BLOCK);
    return endOfBraces(this.text, start);
  }

  /** Also closes what was left open inside it. */
  private close(name: string): void {
    const depth = this.open.lastIndexOf(name);
    if (depth !== -1) this.open.length = depth;
  }
}
