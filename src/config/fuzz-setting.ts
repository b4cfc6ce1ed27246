import * as z from 'zod/mini';
import { SANITIZERS, type FuzzSettings } from '../model/settings.js';
import { code } from '../model/words.js';
import { BadEntry, entryList, parseYaml, unknownKey } from './entry-list.js';
import { formsOf, written } from './json-forms.js';
import { listOf, oneOf, text, wholeNumber } from './value-types.js';

const EXAMPLE =
  'a `target`, and for libFuzzer its `build` and `corpus`, as in `{ build: make fuzzer, target: fuzzer, corpus: corpus }`';
const MOST_SECONDS = 86_400;

const KEYS = {
  build: { type: text(), description: 'A shell command that builds the target. Go needs none.' },
  target: { type: text(), description: "libFuzzer's program, or the name of a Go fuzz test." },
  corpus: { type: text(), description: "The folder of inputs. Go's is testdata/fuzz/<target>." },
  seconds: { type: wholeNumber(1), description: 'How long all fuzzing may take. Default: 60.' },
  sanitizers: { type: listOf(oneOf(SANITIZERS)), description: `Of ${SANITIZERS.join(', ')}.` },
};

/** A YAML map. A flag or an input gives that as text. */
export function fuzzSetting(): z.ZodMiniType<FuzzSettings> {
  const read = entryList((values) => {
    if (values.length !== 1) throw new BadEntry(values, `one target, with a step for each: ${EXAMPLE}`);
    return values.map((value) => readMap(typeof value === 'string' ? parseYaml(value) : value));
  });
  const type = z.pipe(
    read,
    z.transform(([settings]: FuzzSettings[]) => settings as FuzzSettings),
  );
  return written(type, (known) => {
    const properties = Object.entries(KEYS).map(([key, { type: own, description }]) => [
      key,
      { description, anyOf: formsOf(own, known) },
    ]);
    return [
      {
        type: 'object',
        properties: Object.fromEntries(properties),
        required: ['target'],
        additionalProperties: false,
      },
      { type: 'string', pattern: String.raw`\btarget\W?\s*:` },
    ];
  });
}

function readMap(given: unknown): FuzzSettings {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) throw new BadEntry(given, EXAMPLE);
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(KEYS, key));
  if (unknown !== undefined) throw unknownKey(unknown, Object.keys(KEYS), EXAMPLE);
  const read = <Value>(key: string, type: z.ZodMiniType<Value>): Value | undefined => {
    const value = (given as Record<string, unknown>)[key] ?? '';
    if (value === '') return undefined;
    const { data, error } = type.safeParse(value);
    if (error) throw new BadEntry({ [key]: value }, `${code(key)} ${error.issues[0]?.message}`);
    return data;
  };
  const target = read('target', KEYS.target.type);
  if (!target) throw new BadEntry(given, EXAMPLE);
  const seconds = read('seconds', KEYS.seconds.type) ?? 60;
  if (seconds > MOST_SECONDS) throw new BadEntry({ seconds }, `\`seconds\` ${MOST_SECONDS} at most`);
  return {
    build: read('build', KEYS.build.type),
    target,
    corpus: read('corpus', KEYS.corpus.type),
    seconds,
    sanitizers: read('sanitizers', KEYS.sanitizers.type) ?? [],
  };
}
