import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { messageOf, UserError } from '../../model/errors.js';
import { snippet } from '../../model/words.js';
import { cutShort, damaged, type Input } from './input.js';
import { isRecord } from './json.js';

const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** Only XML's own entities are known, so none can grow or name a file. */
const decode = (text: string): string =>
  text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|[a-z]+);/gi, (whole, name: string) => {
    const point = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Infinity;
    return point <= 0x10ffff ? String.fromCodePoint(point) : (ENTITIES.get(name) ?? whole);
  });

export class Element {
  private readonly node: Record<string, unknown>;

  constructor(node: unknown) {
    this.node = isRecord(node) ? node : { '#text': node };
  }

  get text(): string {
    return this.string('#text') ?? '';
  }

  attribute(name: string): string | undefined {
    return this.string(`@${name}`);
  }

  children(name: string): Element[] {
    return [this.node[name] ?? []].flat().map((node) => new Element(node));
  }

  child(name: string): Element | undefined {
    return this.children(name)[0];
  }

  private string(key: string): string | undefined {
    const value = this.node[key];
    return typeof value === 'string' ? decode(value) : undefined;
  }
}

/** The name of the first element. */
export const rootName = (text: string): string | undefined =>
  /<([a-z][\w:.-]*)/i.exec(text.slice(0, 10_000).replace(/<!--[^]*?-->/g, ''))?.[1];

/** The root element, whose name the caller has seen. */
export function parseXml(input: Input, root: string): Element {
  // Tools write a test's output as it came, with the control characters that XML forbids.
  const text = input.text.trim().replace(/[^\P{Cc}\t\n\r\x7f-\x9f]/gu, '');
  if (/<!(?:DOCTYPE|ENTITY)/i.test(text)) {
    throw new UserError({
      cause: `${input.name} declares a DOCTYPE or entities, which no mutation tester writes and Mutagate does not expand.`,
      remedy: 'Export it again, and hand it over as the tool wrote it.',
    });
  }
  const isClosed =
    text.includes(`</${root}>`) || new RegExp(`<${root}\\b[^<>]*/>`).test(text.slice(0, 10_000));
  if (!isClosed) throw cutShort(input, `before \`</${root}>\``);
  const verdict = XMLValidator.validate(text);
  if (verdict !== true)
    throw damaged(input, `line ${verdict.err.line} is not valid XML (${snippet(verdict.err.msg)})`);
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '@',
    parseTagValue: false,
    processEntities: false,
    trimValues: false,
  });
  try {
    return new Element(parser.parse(text)).child(root) ?? new Element({});
  } catch (error) {
    throw damaged(input, `it is not valid XML (${snippet(messageOf(error))})`);
  }
}
