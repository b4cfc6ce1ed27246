import type { Mutant } from '../../../model/mutant.js';
import type { Literal, Witness } from '../runtime/search/protocol.js';
import { printFlat } from './print.js';
import type { Style } from './style.js';

const LONGEST_VALUE = 36;
const LONGEST_CONDITION = 48;

/** Titles that state what the test shows, the most readable first. */
export function titlesFor(
  witness: Witness,
  subject: string | undefined,
  killed: readonly Mutant[],
  style: Style,
): string[] {
  // The quotes that the title itself is not in.
  const quote = style.quote === "'" ? '"' : "'";
  const brief = (...values: Literal[]): string | undefined => {
    const text = values.map((value) => printFlat(value, quote)).join(', ');
    return text.length <= LONGEST_VALUE ? text : undefined;
  };
  const [verb, rest] = outcomeOf(witness, brief);
  const statement = [subject, style.saysShould ? `should ${verb}` : thirdPerson(verb), rest];
  const { args = [], novelty } = witness;
  const given = args.length > 0 ? brief(...args) : undefined;
  const novel = novelty && !novelty.name.startsWith('#') ? brief(novelty.value) : undefined;
  const name = novelty?.name.replace(/^(.*?)(\[\])+$/, 'one of $1');
  const conditions = killed.slice(0, 1).flatMap(conditionOf);
  // A relation says more than the arguments do; that something is true or false says less.
  const cases = [
    ...conditions.filter((condition) => / equals /.test(condition)),
    ...(given ? [`for ${given}`] : []),
    ...(witness.args?.length === 0 ? ['with no arguments'] : []),
    ...(novel ? [`when ${name} is ${novel === 'undefined' ? 'missing' : novel}`] : []),
    ...conditions,
    '',
  ];
  return cases.map((circumstance) => [...statement, circumstance].filter(Boolean).join(' '));
}

const thirdPerson = (verb: string): string =>
  ({ be: 'is', have: 'has', 'not throw': 'does not throw' })[verb] ?? verb.replace(/^\w+/, '$&s');

function outcomeOf(
  { assertion, args, awaited }: Witness,
  brief: (value: Literal) => string | undefined,
): [string, string] {
  if (assertion.kind === 'does-not-throw') return ['not throw', ''];
  if (assertion.kind === 'throws') return [awaited ? 'reject' : 'throw', ''];
  const gives = !args ? 'be' : awaited ? 'resolve to' : 'return';
  if (assertion.kind === 'close-to') return [gives, `about ${assertion.expected}`];
  const { path, expected } = assertion;
  const value = brief(expected);
  if (path.length === 0) return [gives, value ?? describe(expected)];
  if (path.join() === 'length') return [gives, `${value} ${value === '1' ? 'item' : 'items'}`];
  const name = path.findLast((key) => !/^\d+$/.test(key)) ?? `item ${path.join('.')}`;
  if (value === 'undefined') return ['leave out', name];
  return [args ? 'set' : 'have', value ? `${name} ${args ? 'to' : 'set to'} ${value}` : name];
}

function describe(value: Literal): string {
  if (value.kind === 'array')
    return `${value.items.length} ${value.items.length === 1 ? 'item' : 'items'} in order`;
  if (value.kind !== 'object') return 'the full value';
  const keys = value.entries.map(([key]) => key);
  return keys.length <= 3 ? keys.join(', ').replace(/, (?=[^,]*$)/, ' and ') : 'all its fields';
}

/** A mutant that needs a certain input names it in its hint, and a test that kills it must have that input. */
function conditionOf({ gap, hint }: Mutant): string[] {
  const condition = /^Test (?:a|the) case where (`.*?)(?:, and check .*| and the rest of .*)?\.$/.exec(
    hint,
  )?.[1];
  if (gap !== 'input' || !condition || condition.length > LONGEST_CONDITION || /…|``/.test(condition))
    return [];
  const [, test, truth] = /^`([^`]* [^`]*)` is (true|false)$/.exec(condition) ?? [];
  if (test) return [`${truth === 'true' ? 'when' : 'unless'} ${test}`];
  // Of `!a` or `a.b()`, "is true" reads like code and not like behaviour.
  return /[!(]/.test(condition) ? [] : [`when ${condition.replaceAll('`', '').replaceAll('?.', '.')}`];
}
