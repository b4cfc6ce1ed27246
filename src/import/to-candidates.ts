import type { Candidate, Status, TestRef, Verdict } from '../model/mutant.js';
import { contains, type Span } from '../model/source.js';
import { groupBy } from '../system/group-by.js';
import { weighEvidence } from './advice/evidence.js';
import { quote, resultHint } from './advice/hints.js';
import { readEdit, withExtent, type EditReading } from './advice/read-edit.js';
import type { Match } from './match-files.js';
import { type Advice, type Placed } from './result.js';
import { bracketedExpressions } from './source/expressions.js';
import type { Source } from './source/source.js';

/** A mutant of another tool, as the other stages know mutants. Where its edit is unknown, it replaces its text by itself. */
export interface Imported extends Candidate, Advice {
  verdict: Verdict;
  tool: string;
}

/** Where results disagree on a mutant, as those of two test suites may, the earliest of these stands. */
const PRECEDENCE: Status[] = [
  'Killed',
  'Timeout',
  'Survived',
  'NoCoverage',
  'CompileError',
  'RuntimeError',
  'Ignored',
  'Pending',
];

/** One file's mutants from all results, in an order that does not depend on the tools' own. */
export function toCandidates(
  source: Source,
  matches: readonly Match[],
  testFile: (path: string) => string,
): Imported[] {
  const brackets = bracketedExpressions(source);
  const locate = (test: TestRef): TestRef => ({ ...test, file: testFile(test.file) });
  const all = distinct(matches).map(({ mutant, tool }): Imported => {
    const { verdict } = mutant;
    const candidate = toCandidate(mutant, source);
    const { anchor } = candidate;
    return {
      ...candidate,
      cluster: brackets.find((span) => contains(span, { start: anchor, end: anchor })),
      tool,
      verdict: {
        ...verdict,
        coveredBy: verdict.coveredBy?.map(locate),
        killedBy: verdict.killedBy && locate(verdict.killedBy),
      },
    };
  });
  weighEvidence(all, source);
  // Of several survivors on one token, the first is shown, and a boundary asks for the clearest test.
  const order = ({ hint, operator, replacement }: Imported): string =>
    `${Number(!hint.startsWith('Test the case'))} ${operator} ${replacement}`;
  return all.sort((a, b) => a.anchor - b.anchor || (order(a) < order(b) ? -1 : Number(order(a) > order(b))));
}

/** A mutant that several results hold counts once. */
function distinct(matches: readonly Match[]): { mutant: Placed; tool: string }[] {
  const kept = new Map<string, { mutant: Placed; tool: string }>();
  const rank = ({ verdict, replacement }: Placed): number =>
    2 * PRECEDENCE.indexOf(verdict.status) + Number(replacement === undefined);
  for (const {
    mutants,
    result: { tool },
  } of matches) {
    const alike = groupBy(mutants, ({ key, span, operator, replacement }) =>
      JSON.stringify([tool, key ?? [span, operator, replacement]]),
    );
    for (const [name, group] of alike) {
      for (const [occurrence, mutant] of group.entries()) {
        const earlier = kept.get(name + occurrence)?.mutant;
        if (!earlier || rank(mutant) < rank(earlier)) kept.set(name + occurrence, { mutant, tool });
      }
    }
  }
  return [...kept.values()];
}

function toCandidate(mutant: Placed, source: Source): Candidate & Advice {
  const { somewhereIn } = mutant;
  const isKnown = mutant.replacement !== undefined && mutant.replacement !== source.slice(mutant.span);
  const given = { span: mutant.span, replacement: mutant.replacement ?? source.slice(mutant.span) };
  const { span, replacement } = isKnown ? withExtent(source, given) : given;
  const { kind, token, ...advice } = isKnown
    ? readEdit(source, { span, replacement })
    : unknownEdit(span, source);
  const reach = somewhereIn ?? token;
  const line = source.codeOn(source.lineAt(span.start));
  return {
    span,
    replacement,
    operator: mutant.operator ?? kind,
    anchor: reach.start,
    anchorEnd: reach.end,
    // One token says too little for an id.
    context: contains(line, span) ? line : span,
    definition: mutant.definition ?? source.definitionAt(span.start)?.name ?? '',
    ...advice,
    ...mutant.advice,
  };
}

const unknownEdit = (span: Span, source: Source): EditReading => ({
  kind: 'unknown',
  token: { start: span.start, end: span.start },
  description: `${quote(source, span)} is changed`,
  ...resultHint(quote(source, span)),
});
