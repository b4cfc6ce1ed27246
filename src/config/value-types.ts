import * as z from 'zod/mini';
import type { Shard } from '../model/settings.js';
import { anyCase, formsOf, listForms, SCALARS, textLike, written, type KnownNames } from './json-forms.js';

// Flags, action inputs and the config file all give text. Each type here reads it, and takes typed values too.
// Each also states the forms in which it may be written, for the JSON Schema.

const BOOLEANS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
]);

const MILLISECONDS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
const DURATION_PART = /(\d+(?:\.\d+)?)\s*(ms|s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:(?:ou)?rs?)?)\s*/g;
/** Node's timers fire at once when they are set for longer. */
const LONGEST_DURATION = 2 ** 31 - 1;

type FromText<T> = z.ZodMiniPipe<z.ZodMiniTransform<unknown, unknown>, z.ZodMiniType<T>>;

const fromText = <T>(read: (text: string) => unknown, type: z.ZodMiniType<T>): FromText<T> =>
  z.pipe(
    z.transform((value: unknown) => (typeof value === 'string' ? read(value.trim()) : value)),
    type,
  );

const readNumber = (text: string): number => (/^\+?\d+(\.\d+)?$/.test(text) ? Number(text) : NaN);

export const text = (): FromText<string> =>
  written(
    fromText((value) => value, z.string('some text')),
    () => SCALARS,
  );

/** Any text here, since only the languages know these names, and the stage that uses one checks it. */
export const nameOf = (kind: keyof KnownNames): FromText<string> =>
  written(text(), (known) => [{ enum: known[kind] }]);

export const flag = (): FromText<boolean> =>
  written(
    fromText((value) => BOOLEANS.get(value.toLowerCase()), z.boolean('`true` or `false`')),
    () => [
      { type: 'boolean' },
      { type: 'integer', minimum: 0, maximum: 1 },
      textLike(anyCase([...BOOLEANS.keys()].join('|'))),
    ],
  );

export function percentage(): FromText<number> {
  const expected = 'a number from 0 to 100, such as `80` or `92.5%`';
  const type = fromText(
    (value) => readNumber(value.replace(/\s*%$/, '')),
    z.number(expected).check(z.gte(0, expected), z.lte(100, expected)),
  );
  return written(type, () => [
    { type: 'number', minimum: 0, maximum: 100 },
    textLike(String.raw`\+?0*(100(\.0+)?|\d\d?(\.\d+)?)\s*%?`),
  ]);
}

export function probability(): FromText<number> {
  const expected = 'a number between 0 and 1, such as `0.05`';
  return written(fromText(readNumber, z.number(expected).check(z.gt(0, expected), z.lt(1, expected))), () => [
    { type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 1 },
    textLike(String.raw`\+?0+\.\d*[1-9]\d*`),
  ]);
}

export function decimal(): FromText<number> {
  const expected = 'a number, 0 or more, such as `0.5`';
  return written(fromText(readNumber, z.number(expected).check(z.gte(0, expected))), () => [
    { type: 'number', minimum: 0 },
    textLike(String.raw`\+?\d+(\.\d+)?`),
  ]);
}

/** A regular expression with a group. `^` and `$` stand for the ends of a line. */
export function capturingPattern(): z.ZodMiniType<RegExp> {
  const type = z.transform((value: unknown, { issues }) => {
    const source = (value instanceof RegExp ? value.source : typeof value === 'string' ? value : '')
      // Python's spelling of a named group.
      .replaceAll('(?P<', '(?<');
    try {
      if (new RegExp(`${source}|`).exec('')?.length !== 1) return new RegExp(source, 'gm');
    } catch {
      // The same advice fits.
    }
    const message = 'a regular expression whose first group is the number, such as `accuracy: (\\S+)`';
    issues.push({ code: 'custom', message, input: value });
    return /$/;
  });
  return written(type, () => [{ type: 'string', pattern: String.raw`\(.*\)` }]);
}

export function wholeNumber(least: 0 | 1): FromText<number> {
  const expected = `a whole number, ${least} or more`;
  return written(fromText(readNumber, z.int(expected).check(z.gte(least, expected))), () => [
    { type: 'integer', minimum: least },
    textLike(String.raw`\+?0*[${least}-9]\d*(\.0+)?`),
  ]);
}

export function oneOf<const T extends string>(names: readonly T[]): FromText<T> {
  const type = fromText(
    (value) => value.toLowerCase(),
    z.enum(names, `one of ${names.map((name) => `\`${name}\``).join(', ')}`),
  );
  return written(type, () => [{ enum: names }, textLike(anyCase(names.join('|')))]);
}

/** In milliseconds. A bare number is refused: seconds and minutes are equally likely. */
export function duration(): z.ZodMiniType<number> {
  const expected = 'a time with its unit, such as `90s`, `10m` or `1h30m`';
  const type = z.pipe(
    z.transform((value: unknown) => (typeof value === 'string' ? readDuration(value) : NaN)),
    z.number(expected).check(z.gt(0, expected), z.lte(LONGEST_DURATION, 'at most 24 days')),
  );
  return written(type, () => [
    { ...textLike(`(?=[^1-9]*[1-9])(${anyCase(DURATION_PART.source)})+`), examples: ['90s', '10m', '1h30m'] },
  ]);
}

function readDuration(value: string): number {
  let total = 0;
  const rest = value.toLowerCase().replace(DURATION_PART, (_, amount: string, unit: string) => {
    total += Number(amount) * (MILLISECONDS[unit === 'ms' ? unit : unit.charAt(0)] ?? NaN);
    return '';
  });
  return rest.trim() === '' ? Math.ceil(total) : NaN;
}

const MOST_SHARDS = 1000;

export function shard(): z.ZodMiniType<Shard> {
  const type = z.transform((value: unknown, { issues }) => {
    const [, index = 0, count = 0] = /^\s*(\d+)\s*\/\s*(\d+)\s*$/.exec(String(value))?.map(Number) ?? [];
    if (index < 1 || index > count || count > MOST_SHARDS) {
      const message = `a part and the number of parts, counted from 1, such as \`1/4\` to \`4/4\`; ${MOST_SHARDS} parts at most`;
      issues.push({ code: 'custom', message, input: value });
    }
    return { index, count };
  });
  const part = String.raw`0*([1-9]\d{0,2}|${MOST_SHARDS})`;
  return written(type, () => [{ ...textLike(String.raw`${part}\s*/\s*${part}`), examples: ['1/4'] }]);
}

export function listOf<T>(item: z.ZodMiniType<T>): z.ZodMiniType<T[]> {
  const type = z.pipe(
    z.transform((value: unknown): unknown =>
      [value].flat().flatMap((entry): unknown[] => (typeof entry === 'string' ? splitList(entry) : [entry])),
    ),
    z.array(item),
  );
  return written(type, (known) => listForms(formsOf(item, known)));
}

/** Splits at line ends, and at commas outside a glob's `{a,b}`. */
function splitList(value: string): string[] {
  // `[id]` alone is a folder's name, but `[a, b]` and `['a']` are lists.
  const bare = value.trim().replace(/^\[((?=[^\]]*[,'"]).*|)\]$/s, '$1');
  return bare.split(/[\r\n]+/).flatMap((line) => {
    const items = [''];
    let depth = 0;
    for (const character of line) {
      if (character === '{') depth += 1;
      if (character === '}' && depth > 0) depth -= 1;
      if (character === ',' && depth === 0) items.push('');
      else items[items.length - 1] += character;
    }
    return items.map(withoutYamlMarks).filter((entry) => entry !== '' && !entry.startsWith('# '));
  });
}

/** An action's input is always text, yet people write a YAML list in it. */
const withoutYamlMarks = (entry: string): string =>
  entry
    .trim()
    .replace(/^-\s+/, '')
    .replace(/^(['"])(.*)\1$/, '$2');
