import type { Witness } from '../runtime/search/protocol.js';
import { CONTEXT_ASSERT } from './assertion-style.js';
import { checkFor, isAboutErrors } from './checks.js';
import { printCall, printFlat, printString } from './print.js';
import type { Style } from './style.js';

/** The lines of a test, not yet indented for its place. `style.width` is what is left there. */
export function printTest(title: string, callee: string, witness: Witness, style: Style): string[] {
  const body = printBody(callee, witness, { ...style, width: style.width - style.indent.length });
  const parameter = 'name' in style.assertions && style.assertions.name === CONTEXT_ASSERT ? 't' : '';
  const opening = style.usesFunctionKeyword ? `function (${parameter}) {` : `(${parameter}) => {`;
  return [
    `${style.testFunction}(${printString(title, style.quote)}, ${witness.awaited ? 'async ' : ''}${opening}`,
    ...body.map((line) => style.indent + line),
    `})${style.semicolon}`,
  ];
}

function printBody(callee: string, witness: Witness, style: Style): string[] {
  const { args, assertion, awaited } = witness;
  const { quote, semicolon } = style;
  const thunk = isAboutErrors(assertion) && !awaited ? '() => ' : '';
  const check = (actual: string): string[] => {
    const statement = checkFor(actual, witness, style.assertions, quote);
    return printCall(statement.callee, statement.args, semicolon, style);
  };
  if (!args) return check(callee);
  const direct = check(`${thunk}${callee}(${args.map((each) => printFlat(each, quote)).join(', ')})`);
  if (direct.every((line) => line.length <= style.width)) return direct;
  const variable = [thunk ? 'act' : 'result', 'actual'].find((name) => name !== callee.split('.')[0]);
  return [
    ...printCall(`const ${variable} = ${thunk}${callee}`, args, semicolon, style),
    ...check(`${variable}`),
  ];
}
