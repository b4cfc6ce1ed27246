import type { Assertion, Literal, Witness } from '../runtime/search/protocol.js';
import { isIdentifier, printCall, printFlat, printString } from './print.js';
import type { Style } from './style.js';

/** The lines of a test, not yet indented for its place. `style.width` is what is left there. */
export function printTest(title: string, callee: string, witness: Witness, style: Style): string[] {
  const body = printBody(callee, witness, { ...style, width: style.width - style.indent.length });
  return [
    `${style.testFunction}(${printString(title, style.quote)}, ${witness.awaited ? 'async ' : ''}() => {`,
    ...body.map((line) => style.indent + line),
    `})${style.semicolon}`,
  ];
}

function printBody(callee: string, { args, assertion, awaited }: Witness, style: Style): string[] {
  const { quote, semicolon } = style;
  const [matcher, expected] = matcherFor(assertion);
  const isAboutErrors = assertion.kind === 'throws' || assertion.kind === 'does-not-throw';
  const thunk = isAboutErrors && !awaited ? '() => ' : '';
  const settles = assertion.kind === 'throws' ? '.rejects' : '.resolves';
  const check = (actual: string): string[] =>
    printCall(
      awaited ? `await expect(${actual})${settles}.${matcher}` : `expect(${actual}).${matcher}`,
      expected,
      semicolon,
      style,
    );
  if (!args) return check(callee);
  const direct = check(`${thunk}${callee}(${args.map((each) => printFlat(each, quote)).join(', ')})`);
  if (direct.every((line) => line.length <= style.width)) return direct;
  const variable = [thunk ? 'act' : 'result', 'actual'].find((name) => name !== callee.split('.')[0]);
  return [
    ...printCall(`const ${variable} = ${thunk}${callee}`, args, semicolon, style),
    ...check(`${variable}`),
  ];
}

function matcherFor(assertion: Assertion): [matcher: string, args: Literal[]] {
  const text = (value: string): Literal => ({ kind: 'string', value });
  if (assertion.kind === 'does-not-throw') return ['not.toThrow', []];
  if (assertion.kind === 'throws') return ['toThrow', assertion.message ? [text(assertion.message)] : []];
  if (assertion.kind === 'close-to')
    return ['toBeCloseTo', [{ kind: 'atom', text: String(assertion.expected) }]];
  const { path, expected } = assertion;
  const atom = expected.kind === 'atom' ? expected.text : undefined;
  if (path.join() === 'length') return ['toHaveLength', [expected]];
  if (path.length > 0) {
    // Unlike a member access, this passes the type check whatever the result's type.
    const isDotted = path.every((key) => isIdentifier(key) || /^\d+$/.test(key));
    const route: Literal = isDotted ? text(path.join('.')) : { kind: 'array', items: path.map(text) };
    return atom === 'undefined' ? ['not.toHaveProperty', [route]] : ['toHaveProperty', [route, expected]];
  }
  if (atom === 'undefined') return ['toBeUndefined', []];
  if (atom === 'null') return ['toBeNull', []];
  return [atom !== undefined || expected.kind === 'string' ? 'toBe' : 'toEqual', [expected]];
}
