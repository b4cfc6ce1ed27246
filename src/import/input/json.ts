import type * as z from 'zod/mini';
import { messageOf } from '../../model/errors.js';
import { snippet } from '../../model/words.js';
import { cutShort, damaged, type Input } from './input.js';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Just past the end of the object or array that starts at the offset, if it has one. */
export function endOfValue(text: string, start: number): number | undefined {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (inString && character === '\\') at += 1;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === '{' || character === '[') depth += 1;
    else if ((character === '}' || character === ']') && (depth -= 1) === 0) return at + 1;
  }
  return undefined;
}

/** The one value of a JSON file, or the many of a file with one on each line. */
export function parseJson(input: Input): unknown[] {
  const { text } = input;
  try {
    return [JSON.parse(text)];
  } catch {
    // Either several values, or a fault that is named below.
  }
  const values: unknown[] = [];
  const next = /\S/g;
  for (let match = next.exec(text); match; match = next.exec(text)) {
    const { 0: sign, index } = match;
    const line = (): number => text.slice(0, index).split('\n').length;
    if (sign !== '{' && sign !== '[') {
      throw damaged(
        input,
        `line ${line()} is not JSON: ${snippet(text.slice(index, index + 80).split('\n')[0] ?? '')}`,
      );
    }
    const end = endOfValue(text, index);
    if (end === undefined) throw cutShort(input, 'in the middle of its JSON');
    try {
      values.push(JSON.parse(text.slice(index, end)));
    } catch (error) {
      throw damaged(input, `what starts on line ${line()} is not valid JSON (${snippet(messageOf(error))})`);
    }
    next.lastIndex = end;
  }
  return values;
}

/** Checks the fields that a reader needs. */
export function shaped<Shape>(schema: z.ZodMiniType<Shape>, value: unknown, input: Input): Shape {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  throw damaged(
    input,
    `${snippet(result.error.issues[0]?.path.slice(-5).join('.') ?? '')} is missing or wrong`,
  );
}
