import type { Span } from '../../model/source.js';
import { snippet } from '../../model/words.js';
import { Misfit } from '../source/misfit.js';
import type { Source } from '../source/source.js';
import type { Mutation } from './pit-advice.js';

/** What a statement must hold for PIT to have made such a mutant of it. */
const SIGNS: [RegExp, RegExp][] = [
  [/^changed conditional boundary/, /[<>]|\bfor\b/],
  [
    /^(?:negated|removed) conditional/,
    /[<>?!]|==|&&|\|\||\b(?:if|for|while|switch|case|assert|try|instanceof)\b|\}/,
  ],
  [/^replaced .*return/, /\breturn\b|->|::/],
  [/^Replaced \w+ (?:addition|subtraction|multiplication|division|modulus) /, /[-+*/%]/],
];

/** The compiler makes code that no line shows, so a few misfits prove nothing. */
const TOLERATED_SHARE = 0.25;

const isJava = (source: Source): boolean => source.language === 'java';

/** Kotlin numbers inlined code past the end of the file, and a generated method may have no line at all. */
export function lineOf({ line, method }: Mutation, source: Source): Span {
  if (line > 0 && isJava(source)) return source.mutatedLine(line);
  const span = source.codeOn(line);
  if (line > 0 && span.start < span.end) return span;
  if (line > 0 && line < source.lines.lineCount) return source.mutatedLine(line);
  const home = source.definitions.find(({ name }) => name.split('.').at(-1) === method.replace(/\$.*/, ''));
  return source.mutatedLine(source.lineAt(home?.start ?? Math.max(0, source.code.search(/\S/))));
}

/** PIT's report holds no source, so this checks that its mutants could have come from their lines. */
export function checkFit(mutations: readonly Mutation[], source: Source): void {
  const declared = /^\s*package\s+([\w.`]+)/m.exec(source.code)?.[1]?.replaceAll('`', '') ?? '';
  const seen = mutations[0]?.owner.split('.').slice(0, -1).join('.') ?? '';
  // Scala may declare a package in several steps.
  if (source.language !== 'scala' && declared !== seen)
    throw new Misfit(`its package is not ${snippet(seen)}`);
  if (!isJava(source)) return;

  const judged = mutations.flatMap((mutation) => {
    const fits = fitsItsLine(mutation, source);
    return fits === undefined ? [] : [{ line: mutation.line, fits }];
  });
  const misfits = judged.filter(({ fits }) => !fits);
  if (misfits.length > TOLERATED_SHARE * judged.length) {
    throw new Misfit(`line ${misfits[0]?.line} does not hold the code that PIT describes`);
  }
}

function fitsItsLine(mutation: Mutation, source: Source): boolean | undefined {
  const { code } = source;
  const { start, end } = lineOf(mutation, source);
  const name = mutation.method.replace(/^lambda\$/, '').replace(/\$.*/, '');
  // Lombok and records add methods at the line of an annotation, a field or the class.
  const isWritten = name !== '' && (code.includes(`${name}(`) || code.includes(`${name} (`));
  if (mutation.line === 0 || !isWritten || code[start] === '@') return undefined;

  const from = Math.max(...[';', '{', '}'].map((sign) => code.lastIndexOf(sign, start - 1))) + 1;
  const statement = code.slice(from, end + code.slice(end - 1, end + 2000).search(/[;{}]|$/));
  const callee = /^removed call to \S+::([\w$]+)/.exec(mutation.description)?.[1];
  // Boxing, loops and resources make calls of their own, so a call's absence says nothing.
  if (callee !== undefined) return statement.includes(callee) || undefined;
  return SIGNS.find(([description]) => description.test(mutation.description))?.[1].test(statement);
}
