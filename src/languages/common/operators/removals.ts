import type { Rival } from '../../../model/mutant.js';
import { contains, type Span } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import type { Syntax } from '../syntax.js';
import type { Node } from '../tree/node.js';
import { becomes, quote, type Operator } from './operator.js';

/** Its id comes from what heads it, and so outlives an edit to what it holds. */
const headOf = (owner: Node, { start }: Span): Span => ({ start: Math.min(owner.start, start), end: start });

export const functionBody: Operator = {
  name: 'function-body',
  level: 'basic',
  *mutate(node, syntax) {
    for (const { span, replacement, instead = 'does nothing' } of syntax.emptyBodies(node)) {
      const name = syntax.nameOf(node);
      const title = name === undefined ? 'this function' : code(name);
      // Where no brace opens the body, it belongs to the line that does.
      const anchor =
        node.start +
        node.source
          .slice(node.start, span.start + 1)
          .replace(/[^{]$/, '')
          .trimEnd().length -
        1;
      yield {
        span,
        replacement,
        anchor: Math.max(node.start, anchor),
        subject: span,
        context: headOf(node, span),
        description: `${title} ${instead}`,
        hint: `Check what ${title} returns or changes.`,
        gap: 'assertion',
        bypasses: [span],
      };
    }
  },
};

/** The forced condition that skips just this code, and so does what removing it would. */
function twinsOf(node: Node, syntax: Syntax): Rival[] {
  const owner = node
    .ancestors()
    .slice(0, 3)
    .find((each) => syntax.branch(each));
  const branch = owner && syntax.branch(owner);
  if (!branch?.then || branch.otherwise || !contains(branch.then, node)) return [];
  const isAll = node.start === branch.then.start && node.end === branch.then.end;
  return isAll
    ? [{ operator: 'condition', anchor: branch.condition.start, twin: branch.kind !== 'loop' }]
    : [];
}

export const block: Operator = {
  name: 'block',
  level: 'standard',
  *mutate(node, syntax) {
    const emptied = syntax.emptyBlock(node);
    if (!emptied) return;
    const head = headOf(node.parent ?? node, emptied.span);
    const heading = node.source
      .slice(head.start, head.end)
      .trim()
      .replace(/\s*[:{]$/, '');
    const title =
      heading === '' || heading.includes('\n') ? 'this block' : `the block of ${code(heading.slice(0, 60))}`;
    yield {
      ...emptied,
      context: head,
      description: `${title} is emptied`,
      hint: /^(?:catch|except|rescue)\b/.test(heading)
        ? 'Test a case where this error is raised, and check how it is handled.'
        : `Check what ${title} does.`,
      gap: 'assertion',
      bypasses: [emptied.span],
      yieldsTo: twinsOf(node, syntax),
    };
  },
};

export const switchCase: Operator = {
  name: 'switch-case',
  level: 'standard',
  *mutate(node, syntax) {
    const { label, subject, emptied } = syntax.case?.(node) ?? {};
    if (!emptied) return;
    const matched = subject
      ? `${quote(node, subject)} is ${label && quote(node, label)}`
      : `${label && quote(node, label)} holds`;
    yield {
      ...emptied,
      anchor: node.start,
      context: headOf(node, emptied.span),
      description: `${label ? `the case for ${quote(node, label)}` : 'the default case'} is emptied`,
      hint: `Test a case where ${label ? matched : 'no other case matches'}, and check the result.`,
      gap: 'input',
      bypasses: [emptied.span],
    };
  },
};

export const statementRemoval: Operator = {
  name: 'statement-removal',
  level: 'standard',
  *mutate(node, syntax) {
    const replacement = syntax.removed(node);
    if (replacement === undefined) return;
    const { span, parent } = node;
    const isAlone = parent !== undefined && syntax.statements(parent)?.length === 1;
    const emptied = isAlone ? syntax.emptyBlock(parent) : undefined;
    yield {
      span,
      replacement,
      description: `${quote(node)} is removed`,
      hint: `Check the effect of ${quote(node)}.`,
      gap: 'assertion',
      bypasses: [span],
      yieldsTo: [
        ...twinsOf(isAlone ? parent : node, syntax),
        ...(emptied ? [{ operator: 'block', anchor: emptied.span.start, twin: true }] : []),
      ],
    };
  },
};

export const returnValue: Operator = {
  name: 'return-value',
  level: 'deep',
  *mutate(node, syntax) {
    const { value, others = [] } = syntax.returned(node) ?? {};
    if (!value) return;
    for (const replacement of others) {
      yield {
        span: value.span,
        replacement,
        description: `the returned ${becomes(value.text, replacement)}`,
        hint: `Check that ${quote(value)} is what is returned here.`,
        gap: 'assertion',
        bypasses: [value.span],
      };
    }
  },
};
