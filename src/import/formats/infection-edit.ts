import type { TextEdit } from '../../model/source.js';
import { differsAt, Misfit } from '../source/misfit.js';
import { editTo, sameToken, sharedEnds, tokensOf, type Token } from '../source/edits.js';
import { Source } from '../source/source.js';

/** Tokens that the printer neither adds, drops nor spells another way. */
const LANDMARK = /^(?:\$\w+|[<>]=?|[=!]==|&&|\|\||[+*/%])$/;
/** How many tokens on each side tell one place from another. */
const CONTEXT = 12;

interface Reprint {
  original: string;
  printed: Source;
  printedTokens: Token[];
  tokens: Token[];
}

/** A file's mutants all come with the same text. */
const reprints = new WeakMap<Source, Reprint>();

function reprintOf(source: Source, original: string): Reprint {
  const known = reprints.get(source);
  if (known?.original === original) return known;
  const printed = new Source(source.path, original);
  const [tokens, printedTokens] = [tokensOf(source.text, source.code), tokensOf(printed.text, printed.code)];
  const landmarks = (all: Token[]): Token[] => all.filter(({ text }) => LANDMARK.test(text));
  const [mine, theirs] = [landmarks(tokens), landmarks(printedTokens)];
  const [shared] = sharedEnds(mine, theirs, sameToken);
  if (shared < Math.max(mine.length, theirs.length)) {
    throw differsAt(source.lineAt(mine[shared]?.start ?? source.text.trimEnd().length));
  }
  const reprint = { original, printed, printedTokens, tokens };
  reprints.set(source, reprint);
  return reprint;
}

/**
 * Older versions of Infection print both texts anew, in their own layout. This finds the tokens that differ, and looks
 * for them in the source from the mutant's line on. It gives nothing where the layout hides them.
 */
export function editFromReprint(
  source: Source,
  original: string,
  mutated: string,
  line: number,
): TextEdit | undefined {
  const { printed, printedTokens, tokens } = reprintOf(source, original);
  if (line > source.lines.lineCount) throw new Misfit(`there is no line ${line}`);
  const { span, replacement } = editTo(printed, { start: 0, end: original.length }, mutated);
  const first = printedTokens.findIndex(({ end }) => end > span.start);
  const gone = printedTokens.filter(({ start, end }) => span.start <= start && end <= span.end);
  const agreement = (at: number): number => {
    let [before, after] = [0, 0];
    while (before < CONTEXT && sameToken(tokens[at - 1 - before], printedTokens[first - 1 - before]))
      before += 1;
    while (
      after < CONTEXT &&
      sameToken(tokens[at + gone.length + after], printedTokens[first + gone.length + after])
    )
      after += 1;
    return before + after;
  };

  let best: { at: number; score: number } | undefined;
  const from = tokens.findIndex(({ start }) => start >= source.lines.lineStart(line));
  for (let at = from; from !== -1 && at < tokens.length && best?.score !== 2 * CONTEXT; at++) {
    if (!gone.every((token, offset) => sameToken(token, tokens[at + offset]))) continue;
    const score = agreement(at);
    if (score > (best?.score ?? CONTEXT / 2)) best = { at, score };
  }
  const start = best && tokens[best.at]?.start;
  if (!best || start === undefined) return undefined;
  const end = gone.length === 0 ? start : (tokens[best.at + gone.length - 1]?.end ?? start);
  return {
    span: { start, end },
    replacement: source.withLineEndings(gone.length === 0 ? replacement : replacement.trim()),
  };
}
