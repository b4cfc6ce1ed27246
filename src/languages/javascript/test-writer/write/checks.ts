import type { Assertion, Key, MockKind } from '../../runtime/search/protocol.js';
import type { AssertionStyle } from './assertion-style.js';
import { atom, between, call, isIdentifier, member, operand, string, toCode, type Code } from './print.js';
import type { Style } from './style.js';

type AssertStyle = Extract<AssertionStyle, { name: string }>;
type AboutValue = Extract<Assertion, { path: Key[] }>;
type AboutErrors = Exclude<Assertion, AboutValue>;

/** How a mock keeps its calls. A `list` is the list of them itself. */
export type Mock = MockKind | 'list';

/** What is asserted on. */
export interface Actual {
  code: Code;
  /** Whether it is a promise. */
  awaited?: boolean;
  /** If it is a mock that the test makes, and not as the search's. */
  mock?: Mock;
}

/** What `toBeCloseTo` allows by default. */
const TOLERANCE = '0.005';

const isPrimitive = ({ kind }: Code): boolean => kind === 'atom' || kind === 'string';

export const isAboutErrors = (assertion: Assertion): assertion is AboutErrors => !('path' in assertion);

/** The statement that asserts. For an error that is not awaited, `actual` is a function that makes the call. */
export function checkFor(actual: Actual, assertion: Assertion, style: Style): Code | undefined {
  const { assertions } = style;
  if (isAboutErrors(assertion)) return errorCheck(actual, assertion, assertions);
  const special =
    assertions.library === 'expect'
      ? (mockMatcher(actual, assertion, style) ?? wholeMatcher(actual, assertion, style))
      : undefined;
  if (special) return special;
  const value = follow(
    actual.awaited ? between('await ', actual.code) : actual.code,
    assertion.path,
    actual.mock,
    style,
  );
  if ('name' in assertions) return assertCheck(value, assertion, assertions);
  const [matcher, args] = assertions.library === 'expect' ? matcherFor(assertion) : chaiMatcherFor(assertion);
  return expecting(value, matcher, args);
}

const expecting = (value: Code, matcher: string, args: Code[]): Code =>
  call(between('', call('expect', value), `.${matcher}`), ...args);

function follow(start: Code, path: readonly Key[], mock: Mock | undefined, { quote, isTyped }: Style): Code {
  let code = start;
  let dot = '.';
  for (let at = 0; at < path.length; at++) {
    const key = path[at] as Key;
    if (typeof key === 'string') code = member(code, key, quote, dot);
    else if (key.view === 'spread') code = between('[...', code, ']');
    else if (key.view === 'method') {
      code = call(member(code, key.name, quote, dot), ...key.args.map(string));
      if (key.awaited) code = between('await ', code);
    } else {
      const kind = mock ?? key.of;
      const next = path[at + 1];
      const spell = (text: string, keys: number): void =>
        void ((code = between('', operand(code), text)), (at += keys));
      if (kind === 'sinon' && next === 'length') spell('.callCount', 1);
      else if (kind === 'sinon') spell('.args', 0);
      else if (kind === 'jest') spell('.mock.calls', 0);
      else if (kind === 'node' && next === 'length') spell('.mock.callCount()', 1);
      else if (kind === 'node' && typeof next === 'string')
        spell(`.mock.calls[${next}]${isTyped ? '?' : ''}.arguments`, 1);
      else if (kind === 'node') spell('.mock.calls.map((call) => call.arguments)', 0);
    }
    // The compiler can't know that a part is there.
    const isCertain =
      typeof key !== 'string' ? key.view !== 'method' || key.name !== 'querySelector' : key === 'headers';
    dot = isTyped && !isCertain ? '?.' : '.';
  }
  return code;
}

function mockMatcher({ code, mock }: Actual, assertion: AboutValue, style: Style): Code | undefined {
  const { path } = assertion;
  const at = path.findIndex(
    (key) => typeof key !== 'string' && key.view === 'calls' && (mock ?? key.of) === 'jest',
  );
  const [index, ...deeper] = path.slice(at + 1);
  if (at === -1 || assertion.kind !== 'equals' || deeper.length > 0) return undefined;
  const spy = follow(code, path.slice(0, at), mock, style);
  const expected = toCode(assertion.expected);
  if (index === 'length') {
    const isNone = expected.kind === 'atom' && expected.text === '0';
    return isNone
      ? expecting(spy, 'not.toHaveBeenCalled', [])
      : expecting(spy, 'toHaveBeenCalledTimes', [expected]);
  }
  if (expected.kind !== 'array') return undefined;
  const [only] = expected.items;
  if (index === undefined)
    return only?.kind === 'array'
      ? expecting(spy, 'toHaveBeenCalledWith', only.items)
      : expecting(spy, 'not.toHaveBeenCalled', []);
  return expecting(spy, 'toHaveBeenNthCalledWith', [atom(String(Number(index) + 1)), ...expected.items]);
}

/** Matchers that take the whole value, where they read better than a path into it, or pass a type check that it would not. */
function wholeMatcher({ code, awaited }: Actual, assertion: AboutValue, style: Style): Code | undefined {
  const { path } = assertion;
  const finish = (value: Code, matcher: string, args: Code[]): Code =>
    awaited
      ? between('await ', expecting(value, `resolves.${matcher}`, args))
      : expecting(value, matcher, args);
  if (path.length === 0) return finish(code, ...matcherFor(assertion));
  if (assertion.kind !== 'equals' || !path.every((key) => typeof key === 'string')) return undefined;
  const expected = toCode(assertion.expected);
  const isLength = path.at(-1) === 'length';
  if (isLength && (path.length === 1 || !(awaited || style.isTyped)))
    return finish(follow(code, path.slice(0, -1), undefined, style), 'toHaveLength', [expected]);
  if (!awaited && !style.isTyped && !assertion.isAbsent) return undefined;
  const isDotted = path.every((key) => isIdentifier(key) || /^\d+$/.test(key));
  const route: Code = isDotted ? string(path.join('.')) : { kind: 'array', items: path.map(string) };
  return assertion.isAbsent
    ? finish(code, 'not.toHaveProperty', [route])
    : finish(code, 'toHaveProperty', [route, expected]);
}

function matcherFor(assertion: AboutValue): [matcher: string, args: Code[]] {
  if (assertion.kind === 'close-to') return ['toBeCloseTo', [atom(String(assertion.expected))]];
  if (assertion.kind === 'contains') return ['toContain', [string(assertion.text)]];
  const expected = toCode(assertion.expected);
  const word = expected.kind === 'atom' ? expected.text : undefined;
  if (word === 'undefined') return ['toBeUndefined', []];
  if (word === 'null') return ['toBeNull', []];
  return [isPrimitive(expected) ? 'toBe' : 'toEqual', [expected]];
}

function chaiMatcherFor(assertion: AboutValue): [matcher: string, args: Code[]] {
  if (assertion.kind === 'close-to')
    return ['to.be.closeTo', [atom(String(assertion.expected)), atom(TOLERANCE)]];
  if (assertion.kind === 'contains') return ['to.include', [string(assertion.text)]];
  const expected = toCode(assertion.expected);
  return [isPrimitive(expected) ? 'to.equal' : 'to.deep.equal', [expected]];
}

function assertCheck(value: Code, assertion: AboutValue, { library, name, isStrict }: AssertStyle): Code {
  const isChai = library === 'chai-assert';
  if (assertion.kind === 'contains') {
    const text = string(assertion.text);
    return isChai
      ? call(`${name}.include`, value, text)
      : call(`${name}.ok`, call(between('', operand(value), '.includes'), text));
  }
  if (assertion.kind === 'close-to') {
    return isChai
      ? call(`${name}.closeTo`, value, atom(String(assertion.expected)), atom(TOLERANCE))
      : call(`${name}.ok`, between('Math.abs(', operand(value), ` - ${assertion.expected}) < ${TOLERANCE}`));
  }
  const expected = toCode(assertion.expected);
  const deep = isStrict || isChai ? 'deepEqual' : 'deepStrictEqual';
  return call(
    `${name}.${isPrimitive(expected) ? (isStrict ? 'equal' : 'strictEqual') : deep}`,
    value,
    expected,
  );
}

/** Chai needs a plugin to say that a promise rejects, and tape can't. */
function errorCheck(
  { code, awaited }: Actual,
  assertion: AboutErrors,
  style: AssertionStyle,
): Code | undefined {
  const throws = assertion.kind === 'throws';
  const message = throws && assertion.message ? [string(assertion.message)] : [];
  const wait = (check: Code): Code => (awaited ? between('await ', check) : check);
  if (style.library === 'expect') {
    const settles = !awaited ? '' : throws ? 'rejects.' : 'resolves.';
    return wait(expecting(code, `${settles}${throws ? '' : 'not.'}toThrow`, message));
  }
  if (awaited && style.library !== 'assert') return undefined;
  if (!('name' in style)) return expecting(code, throws ? 'to.throw' : 'to.not.throw', message);
  if (!throws) return wait(call(`${style.name}.${awaited ? 'doesNotReject' : 'doesNotThrow'}`, code));
  const pattern = atom(`/${assertion.message.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')}/`);
  const expected = message.map((text): Code => {
    if (style.library === 'chai-assert') return text;
    return assertion.isPart ? pattern : { kind: 'object', entries: [['message', text]] };
  });
  return wait(call(`${style.name}.${awaited ? 'rejects' : 'throws'}`, code, ...expected));
}
