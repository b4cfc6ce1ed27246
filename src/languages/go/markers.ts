import type { Span } from '../../model/source.js';
import { code } from '../../model/words.js';
import { nodeAfter, type Marked, type MutatorSpec } from '../common/mutator.js';

const MARKER = /^\s*mutator-disable-(func|next-line|regexp)\b\s*(.*)/;
/** What stands here for each of go-mutesting's mutators. */
const OPERATORS = new Map([
  ['arithmetic/base', ['arithmetic']],
  ['arithmetic/bitwise', ['bitwise']],
  ['arithmetic/assign_invert', ['assignment']],
  ['arithmetic/assignment', ['assignment']],
  ['branch/case', ['switch-case']],
  ['branch/if', ['block', 'condition']],
  ['branch/else', ['block', 'condition']],
  ['conditional/negated', ['comparison', 'negated-condition', 'negation']],
  ['expression/comparison', ['boundary']],
  ['expression/remove', ['condition', 'logical']],
  ['loop/break', ['loop-control']],
  ['loop/condition', ['condition']],
  ['loop/range_break', ['block']],
  ['numbers/incrementer', ['number']],
  ['numbers/decrementer', ['number']],
  ['statement/remove', ['statement-removal']],
]);

function operatorsIn(list: string): string[] | undefined {
  const names = list.split(/[\s,]+/).filter(Boolean);
  return names.length === 0 || names.includes('*')
    ? undefined
    : names.flatMap((name) => OPERATORS.get(name) ?? name);
}

function patternOf(source: string): RegExp | undefined {
  try {
    return source === ''
      ? undefined
      : new RegExp(source.replace(/^\(\?i\)/, ''), source.startsWith('(?i)') ? 'i' : '');
  } catch {
    // go-mutesting passes over a pattern that it can't read, too.
    return undefined;
  }
}

/** go-mutesting's annotations. */
export const markers: MutatorSpec['markers'] = {
  pattern: MARKER,
  read: (tree, comments, lines) =>
    comments.flatMap(({ span, text }): Marked[] => {
      const [, kind, rest = ''] = MARKER.exec(text) ?? [];
      if (!kind) return [];
      const reason = `A ${code(`mutator-disable-${kind}`)} comment sets it aside.`;
      const lineAt = (line: number): Span => ({
        start: lines.lineStart(line),
        end: lines.lineStart(line + 1),
      });
      if (kind === 'func') {
        const next = nodeAfter(tree, span);
        return next ? [{ span: next.span, reason }] : [];
      }
      if (kind === 'next-line')
        return [{ span: lineAt(lines.position(span.end).line + 1), operators: operatorsIn(rest), reason }];
      const [, source = '', names = ''] = /^(\S*)(.*)/.exec(rest) ?? [];
      const pattern = patternOf(source);
      return Array.from({ length: lines.lineCount }, (_, at) => at + 1)
        .filter((line) => pattern?.test(lines.lineText(line)))
        .map((line) => ({ span: lineAt(line), operators: operatorsIn(names), reason }));
    }),
};
