import type { Mutant } from '../../../../model/mutant.js';
import type { Node } from '../../../common/tree/node.js';
import { unqualified, type Check, type FoundTest } from '../protocol.js';

const LONGEST_PART = 36;
const RELATIONS: Record<string, string> = {
  '==': 'Is',
  '!=': 'IsNot',
  '<': 'IsBelow',
  '<=': 'IsAtMost',
  '>': 'IsAbove',
  '>=': 'IsAtLeast',
};
const SIGNS: Record<string, string> = {
  ' ': 'Space', '\\n': 'Newline', '\\x00': 'Nul', '\\t': 'Tab', '\\r': 'CarriageReturn', '.': 'Dot', ',': 'Comma', '/': 'Slash', '\\': 'Backslash',
  '-': 'Hyphen', '+': 'Plus', '_': 'Underscore', ':': 'Colon', ';': 'Semicolon', '"': 'Quote', "'": 'Apostrophe', '*': 'Star',
  '%': 'Percent', '&': 'Ampersand', '#': 'Hash', '=': 'Equals', '?': 'QuestionMark', '@': 'AtSign', '[': 'Bracket', '(': 'Parenthesis',
  '{': 'Brace', '<': 'AngleBracket', '$': 'Dollar', '|': 'Bar', '~': 'Tilde', '^': 'Caret', '!': 'ExclamationMark',
}; // prettier-ignore
/** What the search fills in where any value will do. */
const FILLERS = /^(?:"(?:a|b|abc|hello|hello world|boom|GET|\/)"|[1235]|10|'a'|false)$/;

const pascal = (text: string): string =>
  (text.match(/[A-Za-z\d]+/g) ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');

const isFault = ({ text }: FoundTest['inputs'][number]): boolean => text === 'failing' || text === 'canceled';

/** A literal as a word, if it is short. */
function wordFor(literal: string): string | undefined {
  const text = unqualified(literal).replace(/^(?:\[\]byte|[\w.]+)\((.*)\)$/, '$1');
  if (/^(?:""|.*\{\})$/.test(text)) return 'Empty';
  if (/^0(?:\.0)?$/.test(text)) return 'Zero';
  if (/^-?\d{1,7}(?:\.0)?$/.test(text)) return text.replace('-', 'Minus').replace('.0', '');
  if (/^["'`]/.test(text))
    return (
      SIGNS[text.slice(1, -1)] ?? (/^.[A-Za-z\d][A-Za-z\d ]{1,13}.$/.test(text) ? pascal(text) : undefined)
    );
  return /^(?:\w+\.)?([A-Za-z]\w*)$/.test(text) ? pascal(text.replace(/^\w+\./, '')) : undefined;
}

function outcomeOf(
  { how, want, path, root, kind }: Check,
  { results, earlier, inputs, setUp, call, isCrash }: FoundTest,
): string {
  const part = pascal(/(\w+)\W*$/.exec(path.replace(/\[.*?\]/g, ''))?.[1] ?? '');
  if (how === 'panics') return 'Panics';
  if (how === 'error-is' && inputs.some(isFault)) return 'Fails';
  if (how === 'error-is' && [...setUp, call].some((line) => line.includes(want))) return 'PassesErrorOn';
  if (root === 'err' && results.includes(root))
    return how === 'error-is' ? `Returns${wordFor(want)}` : how === 'no-error' ? 'Succeeds' : 'Fails';
  if (!results.includes(root)) {
    if (isCrash) return 'DoesNotPanic';
    if (/^(?:buf|rec)$/.test(root))
      return part === 'Code' ? `Responds${want}` : want === '""' ? 'WritesNothing' : 'WritesOutput';
    const value =
      how === 'length' && want !== '0'
        ? undefined
        : how === 'length'
          ? 'Empty'
          : how === 'nil'
            ? 'Nil'
            : wordFor(want);
    if (root === 'seen') return 'CallsBack';
    const what = /^(?:String|)$/.test(part) ? (root.length > 1 ? pascal(root) : 'Contents') : part;
    return value && (earlier.length > 0 || kind !== 'string')
      ? `Leaves${what}${/^\d/.test(value) ? 'At' : ''}${value}`
      : `Updates${what}`;
  }
  if (part && how === 'nil') return `Leaves${part}Nil`;
  if (part && part !== 'String')
    return `Sets${part}${how === 'equals' && wordFor(want) ? `To${wordFor(want)}` : ''}`;
  if (how === 'nil' || how === 'not-nil') return how === 'nil' ? 'ReturnsNil' : 'ReturnsValue';
  if (how === 'length') return want === '0' ? 'ReturnsNothing' : `Returns${want}Items`;
  if (root === 'ok') return want === 'true' ? 'Succeeds' : 'Fails';
  const word = FILLERS.test(want) && kind === 'string' ? undefined : wordFor(want);
  return root === 'got' ? (word ? `Returns${word}` : '') : `Returns${pascal(root)}${word ?? ''}`;
}

/** An operand as words, if its names mean something to a caller. */
function termFor(node: Node | undefined, locals: ReadonlySet<string>): string | undefined {
  if (!node) return undefined;
  if (node.is('selector_expression')) return pascal(node.field('field')?.text ?? '');
  if (node.is('identifier'))
    return node.text.length > 2 || locals.has(node.text) ? pascal(node.text) : undefined;
  if (!node.is('call_expression'))
    return node.children.length === 0 || /literal$/.test(node.type) || /^-\d+$/.test(node.text)
      ? wordFor(node.text)
      : undefined;
  const inner =
    node.field('function')?.text === 'len' ? termFor(node.field('arguments')?.named[0], locals) : undefined;
  return inner && `${inner}Length`;
}

function phraseFor(
  condition: Node | undefined,
  locals: ReadonlySet<string>,
  isBoundary: boolean,
): string | undefined {
  const relation = isBoundary ? 'Is' : RELATIONS[condition?.field('operator')?.text ?? ''];
  const [left, right] = [
    termFor(condition?.field('left'), locals),
    termFor(condition?.field('right'), locals),
  ];
  if (!relation || !left || !right || left === 'Err' || !condition?.is('binary_expression')) return undefined;
  return `When${left}${relation}${right}`
    .replace(/LengthIsZero$/, 'IsEmpty')
    .replace(/IsBelowZero$/, 'IsNegative')
    .replace(/IsAboveZero$/, 'IsPositive')
    .replace(/IsAtMostZero$/, 'IsNotPositive');
}

/** Only two things are sure of the killing input: it is on a moved boundary, and it has entered the mutant's branch. */
function conditionFor(mutant: Mutant, root: Node, { inputs }: FoundTest): string | undefined {
  const locals = new Set(inputs.map(({ name }) => name));
  const node = root.around(mutant.span);
  const around = [node, ...node.ancestors()];
  if (mutant.operator.includes('boundary')) {
    const comparison = around.find((each) => each.is('binary_expression'));
    return phraseFor(comparison, locals, true);
  }
  const branch = around.find((each) => each.is('block', 'expression_case', 'default_case'));
  if (branch?.role === 'consequence') return phraseFor(branch.parent?.field('condition'), locals, false);
  const [value, ...others] = branch?.field('value')?.named ?? [];
  if (!value || others.length > 0 || mutant.span.start < value.end) return undefined;
  const word = termFor(value, locals);
  return branch?.parent?.field('value') ? word && `For${word}` : phraseFor(value, locals, false);
}

function inputsFor({ inputs }: FoundTest): string | undefined {
  const phrases = inputs.flatMap(({ name, text }) => {
    const noun = name.length > 2 || !/^["`[«]/.test(text) ? pascal(name) : 'Input';
    const word = /^-\d/.test(text) ? 'Negative' : wordFor(text);
    if (
      text === `"${name.toLowerCase()}"` ||
      FILLERS.test(text.replace(/^\[\]byte\((.*)\)$/, '$1')) ||
      text.startsWith('make(')
    )
      return [];
    if (text.includes('»Repeat(')) return `Long${noun}`;
    if (word && text.startsWith("'") && name.length > 2) return word + noun;
    if (word === 'True') return pascal(name);
    if (word)
      return /^(?:Empty|Zero|Nil|Negative|Failing|Canceled)$/.test(word)
        ? word + noun
        : /^(?:Minus)?\d/.test(word)
          ? noun + word
          : word;
    const quoted = /["`](.*)["`]/.exec(text)?.[1] ?? '';
    if (/^[A-Z][a-z]/.test(quoted)) return `Capitalized${noun}`;
    const signs = [...new Set(quoted.match(/\\x00|\\[ntrxu]|[^A-Za-z\d]/g))].map((sign) => SIGNS[sign]);
    return quoted.length <= 12 && signs.length > 0 && signs.length <= 2 && signs.every(Boolean)
      ? `${signs.join('And')}In${noun}`
      : [];
  });
  const [first, second] = new Set(phrases);
  return (
    first && `With${first}${second && first.length + second.length < LONGEST_PART ? `And${second}` : ''}`
  );
}

/** Names that tell what is called, what comes of it, and when; the best first. */
export function titlesOf(test: FoundTest, mutant: Mutant, root: Node, usesUnderscores: boolean): string[] {
  const telling = test.checks.find(({ isTelling }) => isTelling) as Check;
  const history = test.earlier.findLast((name) => name !== 'Init');
  const faults = test.inputs.filter(isFault);
  const circumstances = [
    inputsFor({ ...test, inputs: faults }),
    conditionFor(mutant, root, test),
    inputsFor(test),
    history && `After${pascal(history)}`,
    mutant.operator.includes('boundary') ? 'AtBoundary' : undefined,
  ].filter((each) => each && each.length <= LONGEST_PART);
  const owner = pascal(test.owner.replace(/\[.*/, ''));
  return [...circumstances, ''].map((circumstance) => {
    const parts = [owner, pascal(test.function), `${outcomeOf(telling, test)}${circumstance}`];
    return `Test${parts.filter(Boolean).join(usesUnderscores ? '_' : '')}`;
  });
}
