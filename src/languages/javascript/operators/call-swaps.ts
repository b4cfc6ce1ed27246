import { CALLS, methodOf, type Call } from '../syntax/nodes.js';
import { spanOf, type Path } from '../syntax/walk.js';
import { becomes, defineOperator, eachWay, quoteCallee, type Proposal } from './operator.js';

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
    hint: `For ${quoteCallee(path)}, test ${swap.test}.`,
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
