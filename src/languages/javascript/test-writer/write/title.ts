import type { Mutant } from '../../../../model/mutant.js';
import type { CallWitness, CopyWitness, Literal, WrittenStep } from '../../runtime/search/protocol.js';
import type { TestCopy } from '../plan/test-copy.js';
import { printFlat, toCode } from './print.js';
import { partsOf } from './scenario-body.js';
import type { Style } from './style.js';
import { conditionOf } from './title-condition.js';
import { type Brief, listed, type Phrase, phraseOf } from './title-phrase.js';

const LONGEST_VALUE = 36;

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
    .flatMap((mutant) => (isNamedBy(focus, [mutant]) ? conditionOf(mutant, focus) : []));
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
