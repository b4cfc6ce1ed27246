// What a test can see of the objects whose worth is not in their own properties.
import type { MockKind } from '../protocol.js';
import { follow, isList, isObject, nameOfView, tagOf } from './values.js';

type Parts = Record<string, unknown>;

const MOST_ITEMS = 20;
/** These only follow from the body, or from the clock. */
const DULL_HEADER =
  /^(date|etag|content-length|connection|keep-alive|transfer-encoding|last-modified|expires)$/;

const method = (name: string, ...args: string[]): string => nameOfView({ view: 'method', name, args });

const bodies = new WeakMap<object, string>();

/** A `Response` gives its body only later, so this comes before its snapshot. */
export async function readBody(value: unknown): Promise<void> {
  if (tagOf(value) !== 'Response') return;
  const response = value as Response;
  if (!response.bodyUsed) bodies.set(response, await response.clone().text());
}

/** The parts that stand for the value, if it is of a kind that has such. */
export function viewsOf(value: Parts): Parts | undefined {
  if (typeof value === 'function') return callsOf(value);
  const tag = tagOf(value);
  if (tag === 'Response') {
    const body = nameOfView({ view: 'method', name: 'text', args: [], awaited: true });
    return { status: value.status, [body]: bodies.get(value), headers: value.headers };
  }
  if (tag === 'Headers' || tag === 'URLSearchParams') {
    const entries = [...(value as unknown as Headers)].filter(([name]) => !DULL_HEADER.test(name));
    return Object.fromEntries(entries.map(([name, text]) => [method('get', name), text]));
  }
  if (tag === 'URL') return { href: value.href };
  if (tag === 'RegExp') return {};
  if (Buffer.isBuffer(value)) return { [method('toString')]: value.toString('utf8', 0, 2_000) };
  if (/^Generator$| Iterator$/.test(tag) || ArrayBuffer.isView(value))
    return Symbol.iterator in value ? { [nameOfView({ view: 'spread' })]: itemsOf(value as never) } : {};
  if (value.nodeType === 1 && 'querySelectorAll' in value) return elementParts(value as unknown as Element);
  return isAgentResponse(value) ? responseParts(value) : undefined;
}

function itemsOf(iterable: Iterable<unknown>): unknown[] | undefined {
  const items: unknown[] = [];
  for (const item of iterable) if (items.push(item) > MOST_ITEMS) return undefined;
  return items;
}

/** What is seen as a mock with these calls. */
export const asMock = (calls: unknown[][]): object => Object.assign(() => undefined, { mock: { calls } });

function callsOf(mock: Parts): Parts {
  const view = (of: MockKind, calls: unknown[]): Parts => ({ [nameOfView({ view: 'calls', of })]: calls });
  if (mock.isSinonProxy === true && isList(mock.args)) return view('sinon', mock.args);
  const calls = follow(mock, ['mock', 'calls']);
  if (!isList(calls)) return {};
  if (!follow(mock, ['mock', 'callCount'])) return view('jest', calls);
  return view(
    'node',
    calls.map((call) => follow(call, ['arguments'])),
  );
}

/** As supertest and superagent give it. */
const isAgentResponse = (value: Parts): boolean =>
  typeof value.statusType === 'number' && isObject(value.headers);

function responseParts({ status, text, body, headers, type }: Parts): Parts {
  const telling = Object.entries(headers as Parts).filter(([name]) => !DULL_HEADER.test(name));
  // An error's page holds its stack.
  const content = /json/.test(String(type)) ? { body } : /<pre>/.test(String(text)) ? {} : { text };
  return { status, ...content, headers: new Partly(Object.fromEntries(telling)) };
}

interface Element extends Parts {
  localName: string;
  attributes: Iterable<{ name: string; value: string }>;
  querySelectorAll(selector: string): Iterable<Element>;
}

/** The text, then each kind of element inside it, as a test would find the first of that kind. */
function elementParts(element: Element): Parts {
  const byTag = new Map<string, Element[]>();
  for (const each of [...element.querySelectorAll('*')].slice(0, 3 * MOST_ITEMS))
    byTag.set(each.localName, [...(byTag.get(each.localName) ?? []), each]);
  const ownParts = ({ textContent, value, disabled, checked, attributes }: Element): [string, unknown][] => [
    ...Object.entries({ textContent, value, disabled, checked }),
    ...[...attributes].map(({ name, value }): [string, unknown] => [method('getAttribute', name), value]),
  ];
  const inside = [...byTag].sort(([a], [b]) => Number(a === 'div') - Number(b === 'div'));
  return Object.fromEntries([
    ...ownParts(element),
    ...inside.flatMap(([tag, all]): [string, unknown][] => [
      [method('querySelectorAll', tag), new Partly({ length: all.length })],
      [method('querySelector', tag), new Partly(Object.fromEntries(all.slice(0, 1).flatMap(ownParts)))],
    ]),
  ]);
}

/** Some parts of an object that is not equal to them. */
export class Partly {
  constructor(readonly parts: Parts) {}
}
