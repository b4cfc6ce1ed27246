import type { SourceFile } from '../../model/source.js';

const OPENING = 20_000;
const HEAD = String.raw`(?:[a-z]\w*|'[^'\n]*')(?::[a-z]\w*)?`;
/** A directive, a rule, a fact or a comment, at the start of a line. */
const PROLOG_LINE = new RegExp(
  String.raw`^(?:[:?]-\s*[a-z[(]|${HEAD}(?:\(.*\))?\s*(?::-|-->)|${HEAD}\(.*\)\s*(?:\.\s*(?:%.*)?$|=>\s*$)|%+(?:[\s!]|$)|/\*)`,
  'gm',
);
/** Of Perl, qmake, ProGuard or gnuplot. */
const OTHER_LINE =
  /^(?:#|=(?:head\d|pod|cut)\b|(?:use|no|package|require) [\w:.]+.*;|sub \w|[ \t]*(?:my|our|local) [$@%(]|[ \t]*[$@]\w+.*;\s*$|print\b.*;\s*$|[A-Z_]+\s*[-+*]?=|-keep|set \w)/gm;

/** Whether a file is Prolog. Its extensions are also Perl's, qmake's, ProGuard's and gnuplot's. */
export function claims({ path, text }: SourceFile): boolean {
  const shebang = /^#!.*/.exec(text)?.[0];
  if (shebang !== undefined && /perl|swipl|prolog/.test(shebang)) return !shebang.includes('perl');
  const count = (pattern: RegExp): number => text.slice(0, OPENING).match(pattern)?.length ?? 0;
  return path.endsWith('.prolog') || count(PROLOG_LINE) > count(OTHER_LINE);
}
