import { parse } from 'yaml';
import * as z from 'zod/mini';
import { messageOf } from '../model/errors.js';
import { code, snippet } from '../model/words.js';
import { closestName } from '../system/closest-name.js';

/** Its message completes "Give …". */
export class BadEntry extends Error {
  constructor(
    readonly entry: unknown,
    expected: string,
  ) {
    super(expected);
  }
}

/** A setting that is a list of maps. `read` throws a `BadEntry` for the one that is wrong. */
export const entryList = <Entry>(read: (values: unknown[]) => Entry[]): z.ZodMiniType<Entry[]> =>
  z.transform((value: unknown, { issues }) => {
    try {
      return read([value].flat());
    } catch (error) {
      if (!(error instanceof BadEntry)) throw error;
      issues.push({ code: 'custom', message: error.message, input: value, params: { culprit: error.entry } });
      return [];
    }
  });

export function parseYaml(text: string): unknown {
  try {
    return parse(text, { schema: 'failsafe', prettyErrors: false, logLevel: 'error' });
  } catch (error) {
    throw new BadEntry(text, `valid YAML, with each pattern in single quotes (${messageOf(error)})`);
  }
}

export function unknownKey(key: string, keys: readonly string[], example: string): BadEntry {
  const meant = closestName(key, keys);
  return new BadEntry(`${key}: …`, meant ? `${code(meant)} in place of ${snippet(key)}` : example);
}
