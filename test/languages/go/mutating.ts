import { expect, it } from 'vitest';
import { go } from '../../../src/languages/go/index.js';
import type { Mutant } from '../../../src/model/mutant.js';
import { mutated } from '../../support/languages.js';

export const HEAD = 'package p\n';
export const file = (path: string, text = HEAD) => ({ path, text, encoding: 'utf8' as const });
export const mutantsOf = async (operator: string, code: string) =>
  (await mutated(go, 'a.go', HEAD + code, operator)).map((text) => text.slice(HEAD.length));

/** Each row has an operator, code in which «…» marks a part, and all that this part becomes. */
export function table(rows: [operator: string, code: string, ...replacements: string[]][]) {
  it.each(rows)('%s: %s', async (operator, code, ...replacements) => {
    const expected = replacements.map((each) => code.replace(/«[^]*»/, () => each));
    expect(await mutantsOf(operator, code.replace(/[«»]/g, ''))).toEqual(expected);
  });
}

/** The text without its marks, and a mutant for each «original→replacement», with the ids m1, m2 and so on. */
export function marked(code: string, path = 'a.go') {
  const mutants: Mutant[] = [];
  let dropped = 0;
  const text = code.replace(
    /«([^→]*)→([^»]*)»/g,
    (all, original: string, replacement: string, at: number) => {
      const span = { start: at - dropped, end: at - dropped + original.length };
      mutants.push({ id: `m${mutants.length + 1}`, file: path, span, replacement } as Mutant);
      dropped += all.length - original.length;
      return original;
    },
  );
  return { text, mutants };
}
