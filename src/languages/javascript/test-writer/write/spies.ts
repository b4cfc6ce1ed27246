import type { Literal } from '../../runtime/search/protocol.js';
import type { Mock } from './checks.js';
import { atom, between, call, printFlat, printString, string, toCode, type Code } from './print.js';
import type { Style } from './style.js';

export type Spy = Literal & { kind: 'spy' };

/** `body` is an expression, or with `isStatement` a statement. */
export function functionText(
  parameters: string,
  body: string,
  style: Style,
  { isStatement = false, isAsync = false } = {},
): string {
  const prefix = isAsync ? 'async ' : '';
  const block = body === '' ? '{}' : `{ ${isStatement ? '' : 'return '}${body}${style.semicolon} }`;
  if (style.isOldFashioned) return `${prefix}function (${parameters}) ${block}`;
  return `${prefix}(${parameters}) => ${isStatement || body === '' ? block : body.startsWith('{') ? `(${body})` : body}`;
}

/** A function that does what the spy does, and notes nothing. */
export function stubOf({ behaviour, value }: Spy, style: Style): Code {
  const text = value ? printFlat(toCode(value), style.quote) : '';
  const error = `new Error(${value?.kind === 'string' ? printString(value.value, style.quote) : ''})`;
  if (behaviour === 'throws') return atom(functionText('', `throw ${error}`, style, { isStatement: true }));
  if (behaviour === 'rejects') return atom(functionText('', `Promise.reject(${error})`, style));
  return atom(functionText('', text, style, { isAsync: behaviour === 'resolves' }));
}

export const MOCK_FACTORIES: Record<string, string> = { vitest: 'vi', jest: 'jest' };

/** What watches a method of `console` and keeps it quiet. */
export function consoleSpyOf(method: string, style: Style): { code: Code; mock: Mock } {
  const [target, silence] = [[atom('console'), string(method)], atom(functionText('', '', style))];
  const factory = MOCK_FACTORIES[style.runner];
  if (!factory) return { code: call('t.mock.method', ...target, silence), mock: 'node' };
  return {
    code: call(between('', call(`${factory}.spyOn`, ...target), '.mockImplementation'), silence),
    mock: 'jest',
  };
}

/** A function that notes its calls, in the framework's way; or where that has none, in `list`. */
export function mockOf(spy: Spy, list: string, style: Style): { code: Code; mock: Mock } {
  const isIdle = spy.behaviour === 'returns' && !spy.value;
  const stub = isIdle ? [] : [stubOf(spy, style)];
  const factory = MOCK_FACTORIES[style.runner];
  if (factory) return { code: call(`${factory}.fn`, ...stub), mock: 'jest' };
  if (style.runner === 'node-test') return { code: call('t.mock.fn', ...stub), mock: 'node' };
  const [parameters, args] = style.isOldFashioned
    ? ['', 'Array.from(arguments)']
    : [style.isTyped ? '...args: unknown[]' : '...args', 'args'];
  const answer = stub.map((code) => `return (${printFlat(code, style.quote)})()`);
  const value =
    spy.behaviour === 'returns' && spy.value
      ? [`return ${printFlat(toCode(spy.value), style.quote)}`]
      : answer;
  const lines = [`${list}.push(${args})`, ...value].map(
    (line) => `${style.indent}${line}${style.semicolon}\n`,
  );
  const opening = style.isOldFashioned ? 'function ()' : `(${parameters}) =>`;
  return { code: atom(`${opening} {\n${lines.join('')}}`), mock: 'list' };
}
