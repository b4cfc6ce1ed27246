import type { Comment } from '../../model/language.js';
import type { LineIndex } from '../../model/source.js';
import type { Marked } from '../common/mutator.js';
import type { Tree } from '../common/tree/node.js';

const MARKER = /^\s*mull-(ignore-next|ignore|off|on)\b(?:\s*:\s*([\w\s,]+))?/;

/** Mull's mutators and groups, with the operators that do their work here. The first that fits is meant. */
const OPERATORS: [RegExp, string[]][] = [
  [/^cxx_(?:all|default)$/, []],
  [/_(?:inc|dec)_to_|^cxx_(?:increment|decrement)$/, ['update']],
  [/_assign_to_|^cxx_(?:arithmetic|bitwise)_assignment$/, ['assignment']],
  [/^cxx_(?:lt_to_le|le_to_lt|gt_to_ge|ge_to_gt)$/, ['boundary', 'comparison']],
  [/^cxx_boundary$/, ['boundary']],
  [
    /^cxx_(?:eq|ne|[lg][te])_to_|^cxx_comparison$|^negate_mutator$/,
    ['comparison', 'condition', 'negated-condition'],
  ],
  [/^cxx_(?:minus|bitwise_not)_to_noop$/, ['unary']],
  [/^cxx_remove_negation$/, ['negation', 'condition']],
  [/^cxx_logical/, ['logical', 'condition']],
  [/^cxx_(?:add|sub|mul|div|rem)_to_|^cxx_arithmetic$/, ['arithmetic']],
  [/^cxx_(?:and|or|xor|[lr]shift)_to_|^cxx_bitwise$/, ['bitwise']],
  [/^cxx_(?:remove_void_call|replace_scalar_call|calls)$/, ['statement-removal', 'call-swap', 'block']],
  [/^cxx_(?:assign_const|init_const|const_assignment)$|^scalar_value_mutator$/, ['number', 'boolean']],
];

/** Undefined for all of them. */
function operatorsFor(list: string | undefined): string[] | undefined {
  const names = list?.split(/[\s,]+/).filter((name) => /^cxx_|_mutator$/.test(name)) ?? [];
  const found = names.map((name) => OPERATORS.find(([pattern]) => pattern.test(name))?.[1]);
  return names.length === 0 || found.some((each) => each?.length === 0)
    ? undefined
    : found.flatMap((each) => each ?? []);
}

export const mullMarkers = {
  pattern: MARKER,
  read({ root }: Tree, comments: readonly Comment[], lines: LineIndex): Marked[] {
    const marked: Marked[] = [];
    let open: Marked[] = [];
    for (const { span, text } of comments) {
      const [, kind, list] = MARKER.exec(text) ?? [];
      if (kind === undefined) continue;
      if (kind === 'on') {
        for (const each of open) each.span.end = span.start;
        open = [];
        continue;
      }
      const line = lines.position(span.start).line + Number(kind === 'ignore-next');
      const reach =
        kind === 'off'
          ? { start: span.end, end: root.end }
          : { start: lines.lineStart(line), end: lines.lineStart(line + 1) };
      const mark = { span: reach, operators: operatorsFor(list), reason: `It is marked \`mull-${kind}\`.` };
      marked.push(mark);
      if (kind === 'off') open.push(mark);
    }
    return marked;
  },
};
