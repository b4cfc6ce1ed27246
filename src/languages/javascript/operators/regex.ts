import type { Node } from '@babel/types';
import { applyEdit } from '../../../model/source.js';
import { dottedName } from '../syntax/nodes.js';
import { pathTo, spanOf, textOf, type Path } from '../syntax/walk.js';
import { defineOperator, quote, type Proposal } from './operator.js';
import { patternEdits } from './regex-edits.js';

export const regex = defineOperator({
  name: 'regex',
  level: 'standard',
  visits: ['RegExpLiteral', 'NewExpression', 'CallExpression'],
  *mutate(path) {
    const { node } = path;
    if (node.type === 'RegExpLiteral') {
      yield* mutatePattern(path, node.pattern, node.flags, (pattern) => `/${pattern}/${node.flags}`);
      return;
    }
    const [pattern, flags] = node.arguments;
    if (dottedName(node.callee) !== 'RegExp' || pattern?.type !== 'StringLiteral') return;
    const mark = textOf(path, pattern).charAt(0);
    yield* mutatePattern(pathTo(path, pattern), pattern.value, valueOf(flags), (text) =>
      asString(text, mark),
    );
  },
  examples: [
    {
      source: 'x = /^\\d+$/',
      mutants: ['x = /\\d+$/', 'x = /^\\d$/', 'x = /^\\D+$/', 'x = /^\\d+/'],
      hint: 'For `/^\\d+$/`, test a text with something before the part that matches.',
    },
    { source: 'x = /a+b*/g', mutants: ['x = /ab*/g'], deep: ['x = /a+b/g'] },
    { source: 'x = /[^a](?=b)/', mutants: ['x = /[a](?=b)/', 'x = /[^a](?!b)/'] },
    { source: 'x = /a|b/', mutants: [], deep: ['x = /b/', 'x = /a/'] },
    { source: "new RegExp('\\\\s')", mutants: ["new RegExp('\\\\S')"] },
    { source: 'x = /^/', mutants: [] },
  ],
});

const valueOf = (flags: Node | undefined): string => (flags?.type === 'StringLiteral' ? flags.value : '');

function asString(text: string, mark: string): string {
  const escaped = JSON.stringify(text).slice(1, -1);
  return mark === '"' ? `"${escaped}"` : `'${escaped.replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function* mutatePattern(
  path: Path,
  pattern: string,
  flags: string,
  write: (pattern: string) => string,
): Generator<Proposal> {
  const span = spanOf(path.node);
  const kindsSeen = new Set(['alternative']);
  for (const edit of patternEdits(pattern, flags)) {
    yield {
      span,
      replacement: write(applyEdit(pattern, edit)),
      anchorEnd: span.end,
      context: span,
      description: `${edit.description} in ${quote(path)}`,
      hint: `For ${quote(path)}, test a text ${edit.test}.`,
      gap: 'input',
      cluster: span,
      ...(kindsSeen.has(edit.kind) && { level: 'deep' }),
    };
    kindsSeen.add(edit.kind);
  }
}
