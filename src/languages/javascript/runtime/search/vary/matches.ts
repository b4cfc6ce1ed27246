import type { Clues } from '../protocol.js';

/** A text, and how far it strays from what a caller would pass. */
export type Option = [text: string, cost: number];

type Pattern = Clues['patterns'][number];

/** A long text could keep a pattern with nested repeats busy for ever. */
const LONGEST_SUBJECT = 40;
const MOST_PIECES = 6;
const WORD = /[\p{L}\p{N}]/u;

const compiled = new Map<string, RegExp>();

function match(source: string, flags: string, text: string): RegExpExecArray | null {
  const key = `${source}/${flags}`;
  if (!compiled.has(key)) compiled.set(key, new RegExp(source, flags.replace(/[gy]/g, '')));
  return (text.length <= LONGEST_SUBJECT && compiled.get(key)?.exec(text)) || null;
}

/** The text, and those of its pieces that the code may test by themselves, as far as the pattern matches them. */
function matchingPieces(text: string, { source, flags }: Pattern): string[] {
  const pieces = new Set([...text.split(/[\s,;()]+/), ...text.split(/[^\p{L}\p{N}]+/u), text]);
  return [...pieces].filter((piece) => piece !== '' && match(source, flags, piece)).slice(0, MOST_PIECES);
}

export const isMatchedBy = (text: string, pattern: Pattern): boolean =>
  matchingPieces(text, pattern).length > 0;

function tellsApart(text: string, { source, flags, mutants }: Pattern): boolean {
  const result = (each: string): string => {
    const found = match(each, flags, text);
    return JSON.stringify([found?.index, found]);
  };
  return mutants.some((mutant) => result(mutant) !== result(source));
}

/** Texts with something else that a pattern matches, or nearly matches, in the place of what it matches now. */
export function* withMatches(text: string, { patterns }: Clues): Generator<Option> {
  for (const pattern of patterns) {
    const { source, flags, samples } = pattern;
    const pieces = matchingPieces(text, pattern);
    const price = (piece: string, cost: number): number => (tellsApart(piece, pattern) ? cost - 1.25 : cost);
    for (const piece of pieces) {
      const [found = ''] = match(source, flags, piece) ?? [];
      const others: Option[] = [
        ...samples.map((sample): Option => [
          found ? piece.replace(found, () => sample) : sample,
          2.25 + sample.length / 16,
        ]),
        ...[`${piece}x`, `x${piece}`].map((other): Option => [other, 2.5]),
        ...[`${piece} x`, `x ${piece}`].map((other): Option => [other, 2.5]),
        ...[piece.toUpperCase(), piece.toLowerCase(), piece + piece].map((other): Option => [other, 2.625]),
      ];
      for (const [other, cost] of others) yield [text.replace(piece, () => other), price(other, cost)];
    }
    for (const sample of samples) {
      yield [sample, price(sample, WORD.test(sample) ? 2.5 : 3.25)];
      if (pieces.length > 0 || text === '') continue;
      yield [text + sample, 2.5];
      yield [sample + text, 2.5];
      if (!source.startsWith('^')) yield [`${text}${sample}abc`, 2.5];
    }
  }
}
