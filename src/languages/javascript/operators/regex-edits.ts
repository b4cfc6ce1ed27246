import { RegExpParser, visitRegExpAST, type AST } from '@eslint-community/regexpp';
import type { TextEdit } from '../../../model/source.js';
import { snippet } from '../../../model/words.js';

/** An edit to a pattern, with offsets into that pattern. */
export interface PatternEdit extends TextEdit {
  /** Below `deep`, a pattern gets one mutant of each kind. */
  kind: 'start' | 'end' | 'quantifier' | 'class' | 'lookaround' | 'alternative';
  description: string;
  /** Completes "Test a text …". */
  test: string;
}

/** A pattern that lists a thousand words or emoji is data, and each mutant of it is a full copy. */
const MOST_OF_A_KIND = 25;

function parsePattern(pattern: string, flags: string): AST.Pattern | undefined {
  try {
    const mode = { unicode: flags.includes('u'), unicodeSets: flags.includes('v') };
    return new RegExpParser().parsePattern(pattern, 0, pattern.length, mode);
  } catch {
    return undefined;
  }
}

/** In the order of the pattern. Each leaves a valid one. */
export function patternEdits(pattern: string, flags: string): PatternEdit[] {
  const tree = parsePattern(pattern, flags);
  if (!tree) return [];
  const edits: PatternEdit[] = [];
  const counts = new Map<string, number>();
  const add = (edit: PatternEdit | undefined): void => {
    if (!edit) return;
    const count = counts.get(edit.kind) ?? 0;
    counts.set(edit.kind, count + 1);
    if (count < MOST_OF_A_KIND) edits.push(edit);
  };
  visitRegExpAST(tree, {
    onAssertionEnter: (node) => add(editAssertion(node)),
    onQuantifierEnter: (node) => add(removeQuantifier(node)),
    onCharacterClassEnter: (node) => add(negateClass(node)),
    onCharacterSetEnter: (node) => add(negateSet(node)),
    onAlternativeEnter: (node) => add(removeAlternative(node)),
  });
  return edits.filter(({ span, replacement }) => {
    const edited = pattern.slice(0, span.start) + replacement + pattern.slice(span.end);
    return edited !== '' && parsePattern(edited, flags) !== undefined;
  });
}

function editAssertion(node: AST.Assertion): PatternEdit | undefined {
  const { start, end, raw } = node;
  if (node.kind === 'start' || node.kind === 'end') {
    const test = `with something ${node.kind === 'start' ? 'before' : 'after'} the part that matches`;
    return {
      kind: node.kind,
      span: { start, end },
      replacement: '',
      description: `${snippet(raw)} is removed`,
      test,
    };
  }
  if (node.kind !== 'lookahead' && node.kind !== 'lookbehind') return undefined;
  const sign = start + (node.kind === 'lookahead' ? 2 : 3);
  return {
    kind: 'lookaround',
    span: { start: sign, end: sign + 1 },
    replacement: node.negate ? '=' : '!',
    description: `${snippet(raw)} is negated`,
    test: `for which ${snippet(raw)} decides the match`,
  };
}

function removeQuantifier({ element, end, raw, min, max }: AST.Quantifier): PatternEdit | undefined {
  if (min === 1 && max === 1) return undefined;
  const often = max > 1 ? 'several times' : 'not at all';
  return {
    kind: 'quantifier',
    span: { start: element.end, end },
    replacement: '',
    description: `${snippet(raw)} becomes ${snippet(element.raw)}`,
    test: `in which ${snippet(element.raw)} matches ${often}`,
  };
}

function negateClass({ start, negate, raw }: AST.CharacterClass): PatternEdit {
  return {
    kind: 'class',
    span: { start, end: start + (negate ? 2 : 1) },
    replacement: negate ? '[' : '[^',
    description: `${snippet(raw)} is negated`,
    test: `for which ${snippet(raw)} decides the match`,
  };
}

function negateSet({ start, kind, raw }: AST.CharacterSet): PatternEdit | undefined {
  if (kind === 'any') return undefined;
  const letter = raw.charAt(1);
  return {
    kind: 'class',
    span: { start: start + 1, end: start + 2 },
    replacement: letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase(),
    description: `${snippet(raw)} is negated`,
    test: `for which ${snippet(raw)} decides the match`,
  };
}

function removeAlternative({ parent, start, end, raw }: AST.Alternative): PatternEdit | undefined {
  if (parent.alternatives.length === 1 || raw === '') return undefined;
  const isFirst = parent.alternatives[0]?.start === start;
  return {
    kind: 'alternative',
    span: isFirst ? { start, end: end + 1 } : { start: start - 1, end },
    replacement: '',
    description: `the alternative ${snippet(raw)} is removed`,
    test: `that only ${snippet(raw)} matches`,
  };
}
