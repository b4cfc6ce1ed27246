import type { Span } from '../../../model/source.js';
import { snippet } from '../../../model/words.js';
import type { Node } from '../tree/node.js';
import { clusterOf, isComparison } from './logic.js';
import { checkValue, eachWay, lookUp, quote, replace, type Operator } from './operator.js';

const LONGEST_LEAD_IN = 60;

/** For the id of a literal that looks like many others: what leads up to it on its line, as in `strict = true`. */
function withLeadIn({ source, start, end, parent }: Node): Span {
  const from = Math.max(parent?.start ?? start, start - LONGEST_LEAD_IN);
  return { start: from + source.slice(from, start).lastIndexOf('\n') + 1, end };
}

export const boolean: Operator = {
  name: 'boolean',
  level: 'basic',
  *mutate(node, syntax) {
    const value = syntax.truth(node);
    if (value === undefined) return;
    yield {
      ...replace(node, syntax[`${!value}`], node),
      context: withLeadIn(node),
      hint: `Check a result that depends on this ${quote(node)}.`,
      gap: 'assertion',
    };
  },
};

export const number: Operator = {
  name: 'number',
  level: 'deep',
  *mutate(node, syntax) {
    if (!syntax.isNumber(node)) return;
    // Its fraction and suffix stay, and with them its type.
    const [, sign = '', digits, rest = ''] =
      /^(-?)(0|[1-9][\d_]{0,13})((?:\.\d*)?(?:_?[a-df-np-wzA-DF-NP-WZ]\w*)?)$/.exec(node.text) ?? [];
    if (digits === undefined || /^[bB]/.test(rest)) return;
    const value = Number(digits.replaceAll('_', ''));
    // The largest value of a type has no successor.
    const step = value >= 127 && Number.isInteger(Math.log2(value + 1)) ? -1 : 1;
    yield {
      ...replace(node, `${sign}${value + step}${rest}`, node),
      context: withLeadIn(node),
      hint: `Check a result that depends on this being exactly ${quote(node)}.`,
      gap: 'assertion',
      ...(node.parent && isComparison(node.parent, syntax) && { cluster: clusterOf(node.parent, syntax) }),
    };
  },
};

export const string: Operator = {
  name: 'string',
  level: 'standard',
  *mutate(node, syntax) {
    const empty = syntax.emptyString(node);
    if (empty === undefined) return;
    const isEmpty = empty === node.text;
    const replacement = isEmpty ? `${empty.slice(0, -1)}mutated${empty.slice(-1)}` : empty;
    const compared = node.parent && isComparison(node.parent, syntax) ? node.parent : undefined;
    yield {
      ...replace(node, replacement, node),
      anchorEnd: node.end,
      context: withLeadIn(node),
      hint: isEmpty ? 'Check that this text is empty.' : `Check a result that holds the text ${quote(node)}.`,
      gap: 'assertion',
      ...(compared && {
        hint: `Test a case where ${quote(compared)} is true, and one where it is false.`,
        cluster: clusterOf(compared, syntax),
        yieldsTo: [{ operator: 'condition', anchor: compared.start }],
      }),
    };
  },
};

const collection = (name: 'array' | 'object'): Operator => ({
  name,
  level: 'standard',
  *mutate(node, syntax) {
    const { operator, replacement } = syntax.emptyCollection(node) ?? {};
    if (operator !== name || replacement === undefined) return;
    const { span } = node;
    yield {
      span,
      replacement,
      description: `${quote(node)} is emptied`,
      hint: `Check a result that depends on what ${quote(node)} holds.`,
      gap: 'assertion',
      bypasses: [span],
    };
  },
});

export const array = collection('array');
export const object = collection('object');

export const index: Operator = {
  name: 'index',
  level: 'deep',
  *mutate(node, syntax) {
    const position = syntax.index(node);
    if (!position) return;
    const isBare = position.children.length === 0 || !/\s|[-+*/%&|^<>?:=]/.test(position.text);
    const next = /^(?:0|[1-9]\d{0,8})$/.test(position.text)
      ? String(Number(position.text) + 1)
      : `${isBare ? position.text : `(${position.text})`} + 1`;
    yield {
      ...replace(position, next, node),
      hint: `Check a result that depends on ${quote(node)}, where the next element is another.`,
      gap: 'assertion',
    };
  },
};

const swapTables = new WeakMap<object, Record<string, string>>();

export const callSwap: Operator = {
  name: 'call-swap',
  level: 'standard',
  *mutate(node, syntax) {
    const call = syntax.call(node);
    if (!call) return;
    const table = swapTables.get(syntax) ?? eachWay(syntax.callSwaps);
    swapTables.set(syntax, table);
    const { callee, name } = call;
    const isMethod = callee !== name.text;
    const other = lookUp(table, callee) ?? (isMethod ? lookUp(table, `.${name.text}`) : undefined);
    const word = isMethod ? other && /[^.:>\\]+$/.exec(other)?.[0] : other;
    if (!word) return;
    yield {
      ...replace(name, word, node),
      ...checkValue(node),
      hint: `Test a case where ${quote(name)} and ${snippet(word)} give different results.`,
      gap: 'input',
    };
  },
};
