import type * as z from 'zod/mini';
import { messageOf } from '../model/errors.js';
import type { IgnoreEntry } from '../model/settings.js';
import { code } from '../model/words.js';
import { BadEntry, entryList, parseYaml, unknownKey } from './entry-list.js';
import { SCALARS, textLike, written, type JsonSchema } from './json-forms.js';

const PATTERNS = ['code', 'replacement', 'callee'] as const;
const KEYS = [...PATTERNS, 'id', 'reason'];
const ID_PATTERN = '[0-9a-fA-F]{6,11}';
const ID = new RegExp(`^${ID_PATTERN}$`);
const EXAMPLE = 'an entry with `code`, `replacement`, `callee` or `id`, such as `callee: analytics.track`';

/** A YAML list of maps. A flag or an input gives that as text, or one `key: value` or id on each line. */
export function ignoreEntries(): z.ZodMiniType<IgnoreEntry[]> {
  const type = entryList((values) => values.flatMap(entriesIn).map(readEntry));
  return written(type, () => {
    const anyOf = entryForms();
    return [{ type: 'array', items: { anyOf } }, ...anyOf];
  });
}

function entryForms(): JsonSchema[] {
  const pattern = (description: string): JsonSchema => ({
    description: `A regular expression that ${description}.`,
    anyOf: [{ type: 'string', pattern: '\\S', format: 'regex' }, { type: 'number' }, { type: 'boolean' }],
  });
  // To an editor, the ids `123456` and `12e045` are numbers.
  const numericId = { type: 'number' };
  const properties = {
    code: pattern("is found in the mutant's line"),
    replacement: pattern('matches all of the replacement'),
    callee: pattern("matches all of a callee's name"),
    id: {
      description: 'The id of a mutant or a finding, or its first 6 characters.',
      anyOf: [textLike(ID_PATTERN), numericId],
    },
    reason: { description: 'Why these mutants need no test.', anyOf: [...SCALARS, { type: 'null' }] },
  };
  const anyOf = [...PATTERNS, 'id'].map((key) => ({ required: [key] }));
  // Text is checked only as far as its start: the rest may be YAML again.
  const asText = String.raw`^\s*($|[-[{#]|(${KEYS.join('|')}):|${ID_PATTERN}\s*($|[,\n]))`;
  return [
    { type: 'object', properties, additionalProperties: false, anyOf },
    { type: 'string', pattern: asText },
    numericId,
  ];
}

function entriesIn(value: unknown): unknown[] {
  if (typeof value !== 'string') return [value];
  const text = value.trim();
  if (/^[-[{]/.test(text) || /^\s*reason:/m.test(text)) return [parseYaml(value)].flat().flatMap(entriesIn);
  return text
    .split(/\s*[\r\n]\s*/)
    .filter((line) => line !== '' && !line.startsWith('#'))
    .flatMap((line): unknown[] => {
      // Not read as YAML, to which a pattern's brackets and stars mean something else.
      const [, key, rest = ''] = /^([\w-]+):\s*(.*)$/.exec(line) ?? [];
      if (key !== undefined) return [{ [key]: rest.replace(/^(['"])(.*)\1$/, '$2') }];
      return line.split(/\s*,\s*/).map((id) => (ID.test(id) ? { id } : id));
    });
}

function readEntry(given: unknown): IgnoreEntry {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) throw new BadEntry(given, EXAMPLE);
  const entry: IgnoreEntry = {};
  for (const [key, value] of Object.entries(given)) {
    if (!KEYS.includes(key)) throw unknownKey(key, KEYS, EXAMPLE);
    if (value === undefined || (key === 'reason' && !value)) continue;
    if (typeof value !== 'string' || value.trim() === '') {
      throw new BadEntry(given, `${code(key)} some text, in single quotes if it starts with \`[\` or \`{\``);
    }
    const pattern = PATTERNS.find((name) => name === key);
    if (pattern) entry[pattern] = readPattern(pattern, value);
    else if (key === 'id') entry.id = readId(value.trim());
    else entry.reason = value.trim();
  }
  if (Object.keys(entry).every((key) => key === 'reason')) throw new BadEntry(given, EXAMPLE);
  return entry;
}

function readId(id: string): string {
  if (ID.test(id)) return id.toLowerCase();
  throw new BadEntry(
    `id: ${id}`,
    'the id of one mutant or finding, or its first 6 characters, from a report',
  );
}

function readPattern(key: (typeof PATTERNS)[number], source: string): RegExp {
  let pattern: RegExp;
  try {
    pattern = new RegExp(source);
  } catch (error) {
    const fault = messageOf(error).split(': ').at(-1)?.toLowerCase() ?? '';
    throw new BadEntry(
      `${key}: ${source}`,
      `a valid regular expression (${fault}). Write \`.*\` for any text, and \`\\\` before a literal \`(\`, \`[\`, \`*\`, \`+\` or \`?\``,
    );
  }
  if (key !== 'code') return new RegExp(`^(?:${source})$`, 's');
  // Most often an unescaped `||`, which would set every mutant aside.
  if (!pattern.test('') || !pattern.test('\0')) return pattern;
  throw new BadEntry(
    `${key}: ${source}`,
    'a pattern that does not match every line. Write `\\|` for a literal `|`',
  );
}
