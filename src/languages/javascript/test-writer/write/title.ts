import type { Mutant } from '../../../../model/mutant.js';
import type {
  Assertion,
  CallWitness,
  CopyWitness,
  Key,
  Literal,
  WrittenStep,
} from '../../runtime/search/protocol.js';
import type { TestCopy } from '../plan/test-copy.js';
import { printFlat, toCode } from './print.js';
import { partsOf } from './scenario-body.js';
import type { Style } from './style.js';

/** A verb, and the rest. */
type Phrase = [string, string];
type Brief = (...values: Literal[]) => string | undefined;

const LONGEST_VALUE = 36;
const LONGEST_CONDITION = 48;
const VARIABLE = /(?<![\w$.])(?!(?:true|false|null|undefined|typeof|instanceof|in)\b)[a-z_$][\w$]*/g;

/** Values in a few words, in the quotes that the title itself is not in. */
const briefIn =
  ({ quote }: Style): Brief =>
  (...values) => {
    const text = values.map((value) => printFlat(toCode(value), quote === "'" ? '"' : "'")).join(', ');
    const isData = values.flatMap(partsOf).every(({ kind }) => !/^(ref|spy|callback)$/.test(kind));
    return isData && text.length <= LONGEST_VALUE && !/\\u|\\[^\\]/.test(text) ? text : undefined;
  };

function sentences(
  subject: string | undefined,
  [verb, rest]: Phrase,
  cases: readonly string[],
  { saysShould }: Style,
): string[] {
  const statement = [subject, saysShould ? `should ${verb}` : thirdPerson(verb), rest];
  return [...cases, ''].map((circumstance) => [...statement, circumstance].filter(Boolean).join(' '));
}

const thirdPerson = (verb: string): string =>
  ({ be: 'is', have: 'has' })[verb] ??
  (verb.startsWith('not ') ? `does ${verb}` : verb.replace(/^\w+/, '$&s'));

const isNamedBy = (step: WrittenStep, killed: readonly Mutant[]): boolean =>
  killed.some(({ definition }) => definition.split('.').at(-1) === step.callee.path.at(-1));

/** The step that the title is about: the last, unless that only shows the result of an earlier one. */
export const focusOf = ({ steps }: CallWitness, killed: readonly Mutant[]): WrittenStep =>
  steps.findLast(
    (step) =>
      step.args?.length ||
      !/^(to[A-Z]|valueOf$)/.test(step.callee.path.at(-1) ?? '') ||
      isNamedBy(step, killed),
  ) ?? (steps.at(-1) as WrittenStep);

/** Arguments that are too long to spell: by those that are short, and the names of the options. */
function gistOf(args: readonly Literal[], brief: Brief): string | undefined {
  const unwrapped = (each: Literal): Literal[] =>
    each.kind === 'array' && each.items.length === 1 ? each.items : [each];
  const plain = args
    .flatMap(unwrapped)
    .filter(({ kind }) => kind !== 'object')
    .flatMap((each) => brief(each) ?? linesIn(each));
  const keys = args
    .flatMap((each) => (each.kind === 'object' ? each.entries.map(([key]) => key) : []))
    .filter(({ length }) => length > 1);
  const options = keys.length > 0 && keys.length <= 3 ? [`with ${listed(keys)}`] : [];
  return [...plain.slice(0, 1).map((text) => `for ${text}`), ...options].join(' ') || undefined;
}

const linesIn = (text: Literal): string[] =>
  text.kind === 'string' && text.value.includes('\n')
    ? [`a text of ${text.value.split('\n').length} lines`]
    : [];

const listed = (words: readonly string[]): string => words.join(', ').replace(/, (?=[^,]*$)/, ' and ');

/** Titles that state what the test shows, the most readable first. `nameOf` gives what a step calls. */
export function titlesForCalls(
  witness: CallWitness,
  subject: string | undefined,
  nameOf: (step: WrittenStep) => string,
  killed: readonly Mutant[],
  style: Style,
): string[] {
  const brief = briefIn(style);
  const { steps, novelty, assertion } = witness;
  const focus = focusOf(witness, killed);
  const { args = [] } = focus;
  const spelledArgs =
    args.length > 0 && !args.slice(1).some(({ kind }) => kind === 'object') ? brief(...args) : undefined;
  const given = spelledArgs ? `for ${spelledArgs}` : gistOf(args, brief);
  const novel = novelty && !novelty.name.startsWith('#') ? brief(novelty.value) : undefined;
  const isItem = novelty?.name.endsWith(']');
  const when = !novel
    ? []
    : isItem
      ? [`for ${novel}`]
      : [`when ${novelty?.name} is ${novel === 'undefined' ? 'missing' : novel}`];
  // The names inside another function mean nothing to a caller, and nor do this one's local variables.
  const conditions = killed
    .slice(0, 1)
    .flatMap((mutant) => (isNamedBy(focus, [mutant]) ? conditionOf(mutant, namesOf(focus)) : []));
  const earlier = steps.slice(0, steps.indexOf(focus));
  const spelled = (step: WrittenStep): string => {
    const { args: all = [] } = step;
    const start = all.map((_, cut) => brief(...all.slice(0, all.length - cut))).find(Boolean);
    return all.length > 0 && !start ? nameOf(step) : `${nameOf(step)}(${start ?? ''})`;
  };
  const repeatsOf = (step: WrittenStep): number =>
    earlier.filter((each) => spelled(each) === spelled(step)).length;
  const timesOf = (step: WrittenStep): string =>
    ['', '', ' twice'][repeatsOf(step)] ?? ` ${repeatsOf(step)} times`;
  const turn = ['second', 'third', 'fourth'][repeatsOf(focus) - 1];
  const context = earlier
    .filter(
      (step) =>
        !(step.isNew && step.args?.length === 0) && (step.callee.path.length > 0 || step.args?.length),
    )
    .slice(-1)
    .map((step) =>
      step.id === focus.callee.from ? `on ${spelled(step)}` : `after ${spelled(step)}${timesOf(step)}`,
    )
    .filter((text) => !text.includes(` ${nameOf(focus)}(`) || text.startsWith('after'));
  // A relation says more than the arguments do; that something is true or false says less.
  const cases = [
    ...(turn ? [`the ${turn} time${spelledArgs ? ` ${given}` : ''}`] : []),
    ...conditions.filter((condition) => / equals /.test(condition)),
    ...(spelledArgs && context.length > 0 ? [`${given} ${context[0]}`] : []),
    ...(spelledArgs && steps.length === 1 ? [`${given}`] : []),
    ...(isItem && given ? [given] : []),
    ...when,
    ...(spelledArgs ? [] : conditions),
    ...(given ? [given] : []),
    ...conditions,
    ...(focus.args?.length === 0 && steps.length === 1 && focus.parameters.length > 0 ? ['by default'] : []),
    ...context,
  ];
  const awaited = steps.at(-1)?.awaited === true;
  const gives = !steps.at(-1)?.args
    ? 'be'
    : awaited
      ? 'resolve to'
      : focus === steps.at(-1)
        ? 'return'
        : 'give';
  const [kind, id] = witness.subject.split(' ');
  const spy = steps
    .flatMap((step) => step.args ?? [])
    .flatMap(partsOf)
    .find((each) => each.kind === 'spy' && `${each.id}` === id);
  const spyName = spy?.kind === 'spy' && spy.name && !spy.name.startsWith('#') ? spy.name : 'the callback';
  const callback = kind === 'console' ? `console.${id}` : spyName;
  const phrase = kind === 'argument' ? argumentPhrase(witness, Number(id), brief) : undefined;
  return sentences(subject, phrase ?? phraseOf(assertion, { gives, awaited, callback }, brief), cases, style);
}

function argumentPhrase({ steps, assertion }: CallWitness, index: number, brief: Brief): Phrase {
  const given = steps.at(-1)?.args?.[index];
  const name = /^[a-z]\w{2,}$/.exec(steps.at(-1)?.parameters[index] ?? '')?.[0];
  const argument = name ? `the ${name} that it is given` : 'its argument';
  const isWhole = assertion.kind === 'equals' && assertion.path.length === 0;
  if (isWhole && JSON.stringify(given) === JSON.stringify(assertion.expected))
    return ['leave', `${argument} as it is`];
  const value = isWhole ? brief(assertion.expected) : undefined;
  return ['change', value ? `${name ?? argument} to ${value}` : argument];
}

export function titlesForCopy(
  { assertion, change, subject }: CopyWitness,
  copy: TestCopy,
  actual: string,
  style: Style,
): string[] {
  const brief = briefIn(style);
  const knob = change && copy.knobs[change.knob];
  const { title, parts } = copy.anatomy;
  const part = parts[parseInt(subject)];
  const isRequest = part?.kind === 'request' && subject.endsWith('own');
  const name = /([\w$]+)(\([^()]*\))?$/.exec(actual)?.[1] ?? 'the result';
  const literal: Literal =
    typeof change?.value === 'string'
      ? { kind: 'string', value: change.value }
      : { kind: 'atom', text: String(change?.value) };
  const repeated = ['with that step left out', '', 'after doing it twice', 'after doing it three times'][
    Number(change?.value)
  ];
  const cases = change ? [(knob?.part ? repeated : brief(literal) && `for ${brief(literal)}`) ?? ''] : [];
  const isCutShort = parts.slice(parseInt(subject) + 1).some(({ acts }) => acts);
  if (!change && isCutShort && !isRequest) cases.push('at first');
  const phrase = phraseOf(
    assertion,
    { gives: isRequest ? 'respond with' : `set ${name} to`, awaited: false, callback: name },
    brief,
  );
  const [addition = ''] = sentences(undefined, phrase, cases, { ...style, saysShould: false });
  // With the same input it is the same story, with one more thing to say.
  const continued =
    change || isCutShort
      ? []
      : [`${title}, and ${style.saysShould && /^should/.test(title) ? phrase.join(' ').trim() : addition}`];
  return [...continued.filter(({ length }) => length <= 100), ...sentences(undefined, phrase, cases, style)];
}

function phraseOf(
  assertion: Assertion,
  terms: { gives: string; awaited: boolean; callback: string },
  brief: Brief,
): Phrase {
  const { gives, awaited, callback } = terms;
  if (assertion.kind === 'does-not-throw') return ['not throw', ''];
  if (assertion.kind === 'throws') {
    const message =
      assertion.message && !assertion.isPart && brief({ kind: 'string', value: assertion.message });
    return awaited ? ['reject', message ? `with ${message}` : ''] : ['throw', message || ''];
  }
  const { path } = assertion;
  const expected = assertion.kind === 'equals' ? assertion.expected : undefined;
  const value = expected
    ? brief(expected)
    : assertion.kind === 'close-to'
      ? `about ${assertion.expected}`
      : undefined;
  const calls = path.findIndex((key) => typeof key !== 'string' && key.view === 'calls');
  if (calls !== -1)
    return callPhrase(wordFor(path.slice(0, calls)) ?? callback, path.slice(calls + 1), expected, brief);
  const name = wordFor(path);
  if (assertion.kind === 'contains')
    return [
      'include',
      `${brief({ kind: 'string', value: assertion.text }) ?? 'the right text'}${name ? ` in ${name}` : ''}`,
    ];
  if (path.at(-1) === 'length') return [gives, `${value} ${name ?? (value === '1' ? 'item' : 'items')}`];
  if (name === undefined) return [gives, value ?? describe(expected)];
  if (name === 'textContent') return ['show', value ?? 'the right text'];
  if (gives === 'respond with')
    return [gives, path[0] === 'headers' ? `the ${name} header` : `${name} ${value ?? ''}`.trim()];
  if (value === 'undefined') return ['leave out', name];
  if (value === undefined) return [gives === 'be' ? 'have' : 'give', `the right ${name}`];
  const part = Number(path.at(-1)) >= 0 ? `${name}[${Number(path.at(-1))}]` : name;
  return gives === 'be' ? ['have', `${part} set to ${value}`] : ['set', `${part} to ${value}`];
}

function callPhrase(
  callback: string,
  [index, ...deeper]: Key[],
  expected: Literal | undefined,
  brief: Brief,
): Phrase {
  const value = expected && brief(expected);
  if (index === 'length')
    return value === '0'
      ? ['not call', callback]
      : ['call', `${callback} ${{ 1: 'once', 2: 'twice' }[Number(value)] ?? `${value} times`}`];
  const list = index === undefined && expected?.kind === 'array' ? expected.items[0] : expected;
  const args = deeper.length === 0 && list?.kind === 'array' ? brief(...list.items) : value;
  return ['call', `${callback} with ${args || 'the right arguments'}`];
}

/** The last key that names something. */
function wordFor(path: readonly Key[]): string | undefined {
  const words = path.map((key) =>
    typeof key === 'string' ? key : key.view === 'method' ? (key.args[0] ?? key.name) : '',
  );
  return words.findLast((word) => !/^(\d*|length|toString)$/.test(word));
}

function describe(value: Literal | undefined): string {
  if (value?.kind === 'array')
    return `${value.items.length} ${value.items.length === 1 ? 'item' : 'items in order'}`;
  if (value?.kind !== 'object') return value?.kind === 'string' ? 'the exact text' : 'the exact value';
  const keys = value.entries.map(([key]) => key);
  return keys.length <= 3 ? listed(keys) : 'all its fields';
}

/** What a caller knows the arguments by: the parameters, and the keys of the objects that it passes. */
const namesOf = ({ parameters, args = [] }: WrittenStep): Set<string> =>
  new Set([
    ...parameters,
    ...args.flatMap((each) => (each.kind === 'object' ? each.entries.map(([key]) => key) : [])),
  ]);

/** A mutant that needs a certain input names it in its hint, and a test that kills it must have that input. */
function conditionOf({ gap, hint }: Mutant, known: ReadonlySet<string>): string[] {
  const condition = /^Test (?:a|the) case where (`.*?)(?:, and check .*| and the rest of .*)?\.$/.exec(
    hint,
  )?.[1];
  if (
    gap !== 'input' ||
    !condition ||
    condition.length > LONGEST_CONDITION ||
    /…|``|\bthis\./.test(condition)
  )
    return [];
  const code = [...condition.matchAll(/`([^`]*)`/g)].map(([, text = '']) => text).join(' ');
  if (
    code
      .replace(/(['"]).*?\1/g, '')
      .match(VARIABLE)
      ?.some((name) => !known.has(name))
  )
    return [];
  const [, test, truth] = /^`([^`]* [^`]*)` is (true|false)$/.exec(condition) ?? [];
  if (test) return [`${truth === 'true' ? 'when' : 'unless'} ${test}`];
  // Of `!a` or `a.b()`, "is true" reads like code and not like behaviour.
  return /[!(]/.test(condition) ? [] : [`when ${condition.replaceAll('`', '').replaceAll('?.', '.')}`];
}
