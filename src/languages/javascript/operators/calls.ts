import type { Identifier } from '@babel/types';
import type { TextEdit } from '../../../model/source.js';
import { code } from '../../../model/words.js';
import { keepOnly } from '../syntax/edits.js';
import { CALLS, enclosingFunction, isMember, nextLink, type Call } from '../syntax/nodes.js';
import { nextToken, outerSpan, tokenAfter } from '../syntax/tokens.js';
import { closest, is, spanOf, type Path } from '../syntax/walk.js';
import { becomes, defineOperator, eachWay, quote, type Proposal } from './operator.js';

interface Swap {
  to: string;
  /** Completes "Test …". */
  test: string;
}

const table = (...groups: [ReadonlyMap<string, string>, string][]): ReadonlyMap<string, Swap> =>
  new Map(groups.flatMap(([names, test]) => [...names].map(([from, to]) => [from, { to, test }] as const)));

const DATE_SETTERS = ['set', 'setUTC'].flatMap((set) =>
  Object.entries({
    Date: 'Time',
    FullYear: 'Month',
    Hours: 'Minutes',
    Minutes: 'Hours',
    Month: 'FullYear',
    Seconds: 'Milliseconds',
    Milliseconds: 'Seconds',
    Time: 'Date',
  })
    .filter(([from]) => set === 'set' || from !== 'Time')
    .map(([from, to]) => [set + from, to === 'Time' ? 'setTime' : set + to] as const),
);

const OPPOSITES = table(
  [eachWay({ some: 'every' }), 'a list in which some elements match and some do not'],
  [eachWay({ min: 'max' }), 'values that differ, and check which one is chosen'],
  [eachWay({ startsWith: 'endsWith' }), 'a text that matches at one end only'],
  [eachWay({ trimStart: 'trimEnd' }), 'a text with spaces at both ends'],
  [
    eachWay({ toLowerCase: 'toUpperCase', toLocaleLowerCase: 'toLocaleUpperCase' }),
    'a text with letters, and check their case',
  ],
  [new Map(DATE_SETTERS), 'the exact date that results'],
);

const SLIPS = table(
  [new Map([['parseFloat', 'parseInt']]), 'a number with a fraction'],
  [new Map([['parseInt', 'parseFloat']]), 'a text that holds a fraction'],
  [eachWay({ floor: 'ceil' }).set('round', 'floor'), 'a value with a fraction above one half'],
  [new Map([['trunc', 'floor']]), 'a negative value with a fraction'],
  [
    eachWay({ indexOf: 'lastIndexOf', find: 'findLast', findIndex: 'findLastIndex' }),
    'a case with more than one match',
  ],
  [new Map([['replaceAll', 'replace']]), 'a text with more than one match'],
  [eachWay({ push: 'unshift', pop: 'shift' }), 'a list of several elements, and check their order'],
  [eachWay({ padStart: 'padEnd' }), 'a text that needs padding'],
  [eachWay({ encodeURIComponent: 'encodeURI', decodeURIComponent: 'decodeURI' }), 'a text with `&` or `/`'],
);

const GLOBAL_FUNCTION = /^(?:parse|encode|decode)/;

function methodOf({ callee }: Call): Identifier | undefined {
  return isMember(callee) && !callee.computed && callee.property.type === 'Identifier'
    ? callee.property
    : undefined;
}

function* swapName(path: Path<Call>, swaps: ReadonlyMap<string, Swap>): Generator<Proposal> {
  const { callee } = path.node;
  const name =
    callee.type === 'Identifier' && GLOBAL_FUNCTION.test(callee.name) ? callee : methodOf(path.node);
  const swap = name && swaps.get(name.name);
  if (!swap) return;
  yield {
    span: spanOf(name),
    replacement: swap.to,
    context: spanOf(callee),
    description: becomes(name.name, swap.to),
    hint: `For ${quote(path, callee)}, test ${swap.test}.`,
    gap: 'input',
  };
}

export const callSwap = defineOperator({
  name: 'call-swap',
  level: 'standard',
  visits: CALLS,
  mutate: (path) => swapName(path, OPPOSITES),
  examples: [
    {
      source: 'items.some(isFree)',
      mutants: ['items.every(isFree)'],
      hint: 'For `items.some`, test a list in which some elements match and some do not.',
    },
    { source: 'Math.min(a, b)', mutants: ['Math.max(a, b)'] },
    { source: 'day.setHours(h)', mutants: ['day.setMinutes(h)'] },
    { source: 'a.constructor()', mutants: [] },
  ],
});

export const similarCall = defineOperator({
  name: 'similar-call',
  level: 'deep',
  visits: CALLS,
  mutate: (path) => swapName(path, SLIPS),
  examples: [
    { source: 'parseFloat(text)', mutants: ['parseInt(text)'] },
    { source: 'Math.round(n)', mutants: ['Math.floor(n)'] },
    { source: 'find(n)', mutants: [] },
  ],
});

const REMOVABLE = new Map(
  Object.entries({
    'sort toSorted': 'elements that start out of order, and check their order',
    'reverse toReversed': 'several different elements, and check their order',
    filter: 'an element that must be left out',
    'slice substring substr charAt':
      'a value from which something must be cut off, or which must stay unchanged',
    trim: 'a text with spaces around it',
  }).flatMap(([names, test]) => names.split(' ').map((name) => [name, test] as const)),
);

export const callRemoval = defineOperator({
  name: 'call-removal',
  level: 'standard',
  visits: CALLS,
  *mutate(path) {
    const { callee, arguments: given } = path.node;
    const method = methodOf(path.node);
    const test = method && REMOVABLE.get(method.name);
    if (!test || !isMember(callee) || callee.object.type === 'Super') return;
    yield {
      ...removeCall(path, callee),
      anchor: spanOf(method).start,
      context: spanOf(callee),
      description: `the call to ${code(method.name)} is removed`,
      hint: `For ${quote(path, callee)}, test ${test}.`,
      gap: 'input',
      bypasses: given.map(spanOf),
    };
  },
  examples: [
    {
      source: 'x = rows.sort(byDate)',
      mutants: ['x = rows'],
      hint: 'For `rows.sort`, test elements that start out of order, and check their order.',
    },
    { source: 'x = (a + b).trim().length', mutants: ['x = (a + b).length'] },
    { source: 'x = a?.trim().length', mutants: ['x = a?.length'] },
    { source: 'x = a?.b.slice(1)[0]', mutants: ['x = a?.b[0]'] },
  ],
});

function removeCall(
  path: Path<Call>,
  callee: Extract<Call['callee'], { object: unknown; computed: boolean }>,
): TextEdit {
  const { source } = path;
  const { end } = spanOf(path.node);
  const next = nextLink(path);
  if (!next) return keepOnly(path, callee.object);
  const start = outerSpan(source, callee.object).end;
  const following = nextToken(source, end);
  // The rest of the chain still needs the `?.` of the call that goes.
  if (
    source.startsWith('?.', tokenAfter(source, callee.object, '').start) &&
    !/[?!]/.test(source.charAt(following))
  ) {
    return { span: { start, end: source[following] === '.' ? following + 1 : end }, replacement: '?.' };
  }
  return { span: { start, end }, replacement: '' };
}

export const awaitRemoval = defineOperator({
  name: 'await-removal',
  level: 'deep',
  visits: ['AwaitExpression'],
  *mutate(path) {
    const { argument } = path.node;
    const returned = is(path.parent, 'ReturnStatement', 'ArrowFunctionExpression');
    const owner = enclosingFunction(path);
    const guarded = closest(path, (each) => each === owner || is(each, 'TryStatement')) !== owner;
    if (returned && !guarded) return;
    yield {
      ...keepOnly(path, argument),
      description: `${quote(path, argument)} is not awaited`,
      hint: `Test a case where ${quote(path, argument)} finishes late or fails.`,
      gap: 'input',
    };
  },
  examples: [
    { source: 'await save()', mutants: ['save()'] },
    { source: 'async () => { return await a; }', mutants: [] },
    {
      source: 'async () => { try { return await a; } catch {} }',
      mutants: ['async () => { try { return a; } catch {} }'],
    },
  ],
});
