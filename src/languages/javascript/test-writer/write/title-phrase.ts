import type { Assertion, Key, Literal } from '../../runtime/search/protocol.js';

/** A verb, and the rest. */
export type Phrase = [string, string];
export type Brief = (...values: Literal[]) => string | undefined;

export const listed = (words: readonly string[]): string => words.join(', ').replace(/, (?=[^,]*$)/, ' and ');

/** What an assertion says, as the middle of a title. */
export function phraseOf(
  assertion: Assertion,
  terms: { gives: string; awaited: boolean; callback: string },
  brief: Brief,
): Phrase {
  const { gives, awaited, callback } = terms;
  if (assertion.kind === 'does-not-throw') return ['not throw', ''];
  if (assertion.kind === 'throws') {
    const message =
      assertion.message && !assertion.isPart && brief({ kind: 'string', value: assertion.message });
    return awaited ? ['reject', message ? `with ${message}` : ''] : ['throw', message || ''];
  }
  const { path } = assertion;
  const expected = assertion.kind === 'equals' ? assertion.expected : undefined;
  const value = expected
    ? brief(expected)
    : assertion.kind === 'close-to'
      ? `about ${assertion.expected}`
      : undefined;
  const calls = path.findIndex((key) => typeof key !== 'string' && key.view === 'calls');
  if (calls !== -1)
    return callPhrase(wordFor(path.slice(0, calls)) ?? callback, path.slice(calls + 1), expected, brief);
  const name = wordFor(path);
  if (assertion.kind === 'contains')
    return [
      'include',
      `${brief({ kind: 'string', value: assertion.text }) ?? 'the right text'}${name ? ` in ${name}` : ''}`,
    ];
  if (path.at(-1) === 'length') return [gives, `${value} ${name ?? (value === '1' ? 'item' : 'items')}`];
  if (name === undefined) return [gives, value ?? describe(expected)];
  if (name === 'textContent') return ['show', value ?? 'the right text'];
  if (gives === 'respond with')
    return [gives, path[0] === 'headers' ? `the ${name} header` : `${name} ${value ?? ''}`.trim()];
  if (value === 'undefined') return ['leave out', name];
  if (value === undefined) return [gives === 'be' ? 'have' : 'give', `the right ${name}`];
  const part = Number(path.at(-1)) >= 0 ? `${name}[${Number(path.at(-1))}]` : name;
  return gives === 'be' ? ['have', `${part} set to ${value}`] : ['set', `${part} to ${value}`];
}

function callPhrase(
  callback: string,
  [index, ...deeper]: Key[],
  expected: Literal | undefined,
  brief: Brief,
): Phrase {
  const value = expected && brief(expected);
  if (index === 'length')
    return value === '0'
      ? ['not call', callback]
      : ['call', `${callback} ${{ 1: 'once', 2: 'twice' }[Number(value)] ?? `${value} times`}`];
  const list = index === undefined && expected?.kind === 'array' ? expected.items[0] : expected;
  const args = deeper.length === 0 && list?.kind === 'array' ? brief(...list.items) : value;
  return ['call', `${callback} with ${args || 'the right arguments'}`];
}

/** The last key that names something. */
function wordFor(path: readonly Key[]): string | undefined {
  const words = path.map((key) =>
    typeof key === 'string' ? key : key.view === 'method' ? (key.args[0] ?? key.name) : '',
  );
  return words.findLast((word) => !/^(\d*|length|toString)$/.test(word));
}

function describe(value: Literal | undefined): string {
  if (value?.kind === 'array')
    return `${value.items.length} ${value.items.length === 1 ? 'item' : 'items in order'}`;
  if (value?.kind !== 'object') return value?.kind === 'string' ? 'the exact text' : 'the exact value';
  const keys = value.entries.map(([key]) => key);
  return keys.length <= 3 ? listed(keys) : 'all its fields';
}
