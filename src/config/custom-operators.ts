import type * as z from 'zod/mini';
import type { CustomOperator } from '../model/settings.js';
import { code } from '../model/words.js';
import { BadEntry, entryList, parseYaml, unknownKey } from './entry-list.js';
import { SCALARS, written, type JsonSchema } from './json-forms.js';

const KEYS = ['name', 'language', 'query', 'replacement', 'calls', 'hint'];
const NAME = '[a-z][a-z0-9]*(-[a-z0-9]+)*';
const EXAMPLE =
  'each entry a `name`, `language`, `query` and `replacement`; or two names, as in `calls: [floor, ceil]`';

/** A YAML list of maps. A flag or an input gives that as text. */
export function customOperators(): z.ZodMiniType<CustomOperator[]> {
  const type = entryList((values) => {
    const entries = values.flatMap((value) =>
      typeof value === 'string' ? (parseYaml(value) ?? []) : [value],
    );
    return entries.map(readEntry);
  });
  return written(type, () => {
    const entry = entryForm();
    return [
      { type: 'array', items: entry },
      entry,
      { type: 'string', pattern: String.raw`^\s*($|[-[{]|\w+:)` },
    ];
  });
}

function entryForm(): JsonSchema {
  const names = (description: string, more = {}): JsonSchema => ({
    description,
    anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' }, ...more }],
  });
  const properties = {
    name: { description: 'What reports and ignore comments call it.', type: 'string', pattern: `^${NAME}$` },
    language: names('The languages that it is for, such as python or typescript.'),
    query: { description: 'A tree-sitter query. What it captures as @target is replaced.', type: 'string' },
    replacement: {
      description: "The new text. {name} is that capture's text.",
      anyOf: [...SCALARS, { type: 'null' }],
    },
    calls: names('Two names. A call of either becomes a call of the other.', { minItems: 2, maxItems: 2 }),
    hint: { description: "The missing test, as a sentence. {name} is that capture's text.", type: 'string' },
  };
  const anyOf = [{ required: ['name', 'language', 'query', 'replacement'] }, { required: ['calls'] }];
  return { type: 'object', properties, additionalProperties: false, anyOf };
}

const wordsOf = (value: unknown): string[] =>
  [value ?? []].flat().flatMap((each) => (typeof each === 'string' ? (each.match(/[^\s,]+/g) ?? []) : ['']));

function readEntry(given: unknown): CustomOperator {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) throw new BadEntry(given, EXAMPLE);
  const unknown = Object.keys(given).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw unknownKey(unknown, KEYS, EXAMPLE);
  const entry = given as Record<string, unknown>;
  const text = (key: string): string | undefined => {
    const value = entry[key] ?? undefined;
    if (value === undefined || typeof value === 'string') return value;
    throw new BadEntry(given, `${code(key)} some text, in single quotes if it starts with \`[\` or \`{\``);
  };
  const languages = wordsOf(entry.language).map((each) => each.toLowerCase());
  const [query, hint] = [text('query'), text('hint')?.trim()];
  const named = (name = ''): string => {
    if (new RegExp(`^${NAME}$`).test(name)) return name;
    throw new BadEntry(given, 'it a `name` in lower case with hyphens, such as `drop-retry`');
  };

  if (!('calls' in entry)) {
    if (!query?.trim() || languages.length === 0 || !('replacement' in entry))
      throw new BadEntry(given, EXAMPLE);
    return { name: named(text('name')), languages, hint, query, replacement: text('replacement') ?? '' };
  }
  const [first = '', second = '', more] = wordsOf(entry.calls);
  if (
    more !== undefined ||
    first === second ||
    query !== undefined ||
    ![first, second].every((each) => /^[\p{L}_$][\p{L}\p{N}_$.:\\]*[?!]?$/u.test(each))
  )
    throw new BadEntry(given, '`calls` two different names and no `query`, as in `calls: [floor, ceil]`');
  const words =
    `${first} ${second}`
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return {
    name: named(text('name') ?? ['swap', ...words].join('-')),
    languages,
    hint,
    calls: [first, second],
  };
}
