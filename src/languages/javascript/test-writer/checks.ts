import type { Assertion, Literal, Witness } from '../runtime/search/protocol.js';
import type { AssertionStyle } from './assertion-style.js';
import { isIdentifier, printString } from './print.js';

/** A statement that asserts, as `callee(args)`. */
export interface Check {
  callee: string;
  args: Literal[];
}

type AssertStyle = Extract<AssertionStyle, { name: string }>;

/** What `toBeCloseTo` allows by default. */
const TOLERANCE = '0.005';

const atom = (source: string): Literal => ({ kind: 'atom', text: source });
const text = (value: string): Literal => ({ kind: 'string', value });
const isPrimitive = ({ kind }: Literal): boolean => kind === 'atom' || kind === 'string';

export const isAboutErrors = ({ kind }: Assertion): boolean => kind === 'throws' || kind === 'does-not-throw';

/** Chai needs a plugin to say that a promise rejects. */
export const canCheck = ({ assertion, awaited }: Witness, { library }: AssertionStyle): boolean =>
  !library.startsWith('chai') || !awaited || !isAboutErrors(assertion);

/** `actual` is the call or its result; for an error that is not awaited, a function that makes the call. */
export function checkFor(actual: string, witness: Witness, style: AssertionStyle, quote: string): Check {
  const { assertion, awaited } = witness;
  if (style.library === 'expect') {
    const [matcher, args] = matcherFor(assertion);
    const settles = assertion.kind === 'throws' ? '.rejects' : '.resolves';
    return {
      callee: awaited ? `await expect(${actual})${settles}.${matcher}` : `expect(${actual}).${matcher}`,
      args,
    };
  }
  const members = (assertion.kind === 'equals' ? assertion.path : []).map((key) =>
    isIdentifier(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : printString(key, quote)}]`,
  );
  const whole =
    !awaited || isAboutErrors(assertion)
      ? actual
      : members.length > 0
        ? `(await ${actual})`
        : `await ${actual}`;
  const value = whole + members.join('');
  return 'name' in style ? assertCheck(value, witness, style) : chaiCheck(value, assertion);
}

function assertCheck(
  value: string,
  { assertion, awaited }: Witness,
  { library, name, isStrict }: AssertStyle,
): Check {
  const isChai = library === 'chai-assert';
  const call = (method: string, ...args: Literal[]): Check => ({
    callee: `${awaited && isAboutErrors(assertion) ? 'await ' : ''}${name}.${method}`,
    args: [atom(value), ...args],
  });
  switch (assertion.kind) {
    case 'does-not-throw':
      return call(awaited ? 'doesNotReject' : 'doesNotThrow');
    case 'throws': {
      const message = text(assertion.message);
      const expected: Literal = isChai ? message : { kind: 'object', entries: [['message', message]] };
      return call(awaited ? 'rejects' : 'throws', ...(assertion.message ? [expected] : []));
    }
    case 'close-to':
      return isChai
        ? call('closeTo', atom(String(assertion.expected)), atom(TOLERANCE))
        : { callee: `${name}.ok`, args: [atom(`Math.abs(${value} - ${assertion.expected}) < ${TOLERANCE}`)] };
    case 'equals':
      if (isPrimitive(assertion.expected))
        return call(isStrict ? 'equal' : 'strictEqual', assertion.expected);
      return call(isStrict || isChai ? 'deepEqual' : 'deepStrictEqual', assertion.expected);
  }
}

function chaiCheck(value: string, assertion: Assertion): Check {
  const to = (chain: string, ...args: Literal[]): Check => ({ callee: `expect(${value}).to.${chain}`, args });
  if (assertion.kind === 'does-not-throw') return to('not.throw');
  if (assertion.kind === 'throws')
    return to('throw', ...(assertion.message ? [text(assertion.message)] : []));
  if (assertion.kind === 'close-to')
    return to('be.closeTo', atom(String(assertion.expected)), atom(TOLERANCE));
  return to(isPrimitive(assertion.expected) ? 'equal' : 'deep.equal', assertion.expected);
}

function matcherFor(assertion: Assertion): [matcher: string, args: Literal[]] {
  if (assertion.kind === 'does-not-throw') return ['not.toThrow', []];
  if (assertion.kind === 'throws') return ['toThrow', assertion.message ? [text(assertion.message)] : []];
  if (assertion.kind === 'close-to') return ['toBeCloseTo', [atom(String(assertion.expected))]];
  const { path, expected } = assertion;
  const word = expected.kind === 'atom' ? expected.text : undefined;
  if (path.join() === 'length') return ['toHaveLength', [expected]];
  if (path.length > 0) {
    // Unlike a member access, this passes the type check whatever the result's type.
    const isDotted = path.every((key) => isIdentifier(key) || /^\d+$/.test(key));
    const route: Literal = isDotted ? text(path.join('.')) : { kind: 'array', items: path.map(text) };
    return word === 'undefined' ? ['not.toHaveProperty', [route]] : ['toHaveProperty', [route, expected]];
  }
  if (word === 'undefined') return ['toBeUndefined', []];
  if (word === 'null') return ['toBeNull', []];
  return [word !== undefined || expected.kind === 'string' ? 'toBe' : 'toEqual', [expected]];
}
