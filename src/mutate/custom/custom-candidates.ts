import type { Mutator, ParsedSource } from '../../model/language.js';
import type { Candidate, Mutant } from '../../model/mutant.js';
import type { CustomOperator } from '../../model/settings.js';
import { type SourceFile, type Span, withEdit } from '../../model/source.js';
import { code, snippet } from '../../model/words.js';
import { loadGrammar } from '../../system/grammars.js';
import { TARGET } from './check-operators.js';

interface Match {
  span: Span;
  subject: Span;
  replacement: string;
  hint?: string;
}

/** What the user's own operators propose in the file. */
export async function customCandidates(
  operators: readonly CustomOperator[],
  file: SourceFile,
  language: Mutator,
  parsed: ParsedSource,
): Promise<Candidate[]> {
  const dialect = language.dialectOf(file.path) ?? '';
  const candidates: Candidate[] = [];
  for (const operator of operators) {
    if (operator.languages.length > 0 && !operator.languages.includes(dialect)) continue;
    const matches =
      'calls' in operator
        ? swappedCalls(operator.calls, file.text, parsed)
        : await matchQuery(operator, file.text, [language.grammarOf?.(file) ?? dialect, dialect]);
    for (const { span, subject, replacement, hint = operator.hint } of matches) {
      const place = parsed.placeOf(span);
      const original = file.text.slice(span.start, span.end);
      if (!place || original === replacement) continue;
      candidates.push({
        ...place,
        operator: operator.name,
        span,
        subject,
        context: subject,
        replacement,
        anchor: span.start,
        anchorEnd: span.end,
        description: `${snippet(original)} ${replacement.trim() === '' ? 'is removed' : `becomes ${snippet(replacement)}`}`,
        hint:
          hint ?? `Check a result that depends on ${snippet(file.text.slice(subject.start, subject.end))}.`,
        gap: 'assertion',
      });
    }
  }
  return candidates;
}

/** A name may have what leads up to it, as `Math.floor` has. */
const swappedCalls = (pair: readonly [string, string], text: string, parsed: ParsedSource): Match[] =>
  parsed.calls().flatMap(({ span, name }) =>
    pair.flatMap((from, at) => {
      const start = name.end - from.length;
      const isCalled =
        start <= name.start && text.startsWith(from, start) && !/[\p{L}\p{N}_]/u.test(text[start - 1] ?? '');
      return isCalled
        ? [{ span: { start, end: name.end }, subject: span, replacement: pair[1 - at] ?? '' }]
        : [];
    }),
  );

/** The query is known to fit the last of the grammars; an earlier one may fit the file better. */
async function matchQuery(
  operator: CustomOperator & { query: string; replacement: string },
  text: string,
  [name = '', ...others]: readonly string[],
): Promise<Match[]> {
  const grammar = await loadGrammar(name);
  let query: ReturnType<typeof grammar.query>;
  try {
    query = grammar.query(operator.query);
  } catch (error) {
    if (others.length === 0) throw error;
    return matchQuery(operator, text, others);
  }
  const tree = grammar.parse(text);
  const matches = query.matches(tree.rootNode).flatMap(({ captures }) => {
    const targets = captures.filter(({ name }) => name === TARGET || query.captureNames.length === 1);
    const [first, last] = [targets[0]?.node, targets.at(-1)?.node];
    if (!first || !last) return [];
    const fill = (template: string, show: (text: string) => string): string =>
      template.replace(/\{([\w.-]+)\}/g, (whole, key: string) => {
        if (!query.captureNames.includes(key)) return whole;
        const own = captures.filter(({ name }) => name === key);
        return show(text.slice(own[0]?.node.startIndex ?? 0, own.at(-1)?.node.endIndex ?? 0));
      });
    const span = { start: first.startIndex, end: last.endIndex };
    const hint = operator.hint && fill(operator.hint.replace(/`(\{[\w.-]+\})`/g, '$1'), snippet);
    return [
      { span, subject: span, replacement: fill(operator.replacement.replace(/\n$/, ''), String), hint },
    ];
  });
  query.delete();
  tree.delete();
  return matches;
}

/** Nothing vouches for a user's replacement, and one that does not parse could spoil all mutants of its file. */
export async function withoutUnparsable(
  mutants: readonly Mutant[],
  operators: readonly CustomOperator[],
  { file, language, parsed }: { file: SourceFile; language: Mutator; parsed: ParsedSource },
): Promise<{ mutants: Mutant[]; notices: string[] }> {
  const parses = async (mutant: Mutant): Promise<boolean> => {
    try {
      const { faults = [] } = await language.parse(withEdit(file, mutant));
      return faults.length <= (parsed.faults?.length ?? 0);
    } catch (error) {
      if (error instanceof SyntaxError) return false;
      throw error;
    }
  };
  const kept: Mutant[] = [];
  const notices = new Map<string, string>();
  for (const mutant of mutants) {
    const { operator, line, replacement } = mutant;
    if (!operators.some(({ name }) => name === operator) || (await parses(mutant))) kept.push(mutant);
    else if (!notices.has(operator))
      notices.set(
        operator,
        `${code(`${file.path}:${line}`)}: the custom operator ${code(operator)} makes no mutant, since ${snippet(replacement)} does not parse there.`,
      );
  }
  return { mutants: kept, notices: [...notices.values()] };
}
