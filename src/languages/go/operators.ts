import { loopControlBy } from '../common/operators/near-misses.js';
import { checkValue, quote, replace, type Operator } from '../common/operators/operator.js';
import type { Node } from '../common/tree/node.js';
import { endsFunction, SWITCHES } from './syntax/endings.js';
import { FUNCTIONS, statementsOf } from './syntax/scopes.js';
import { resultsAround } from './syntax/types.js';

const MAKES_AN_ERROR = /err|^new|\.(?:New|Wrapf?|With\w+)$/i;
/** Each gives back its first argument, tidied. */
const TIDIES =
  /^(?:(?:strings|bytes)\.(?:Trim\w*|To(?:Lower|Upper|Title)|Replace(?:All)?)|math\.(?:Abs|Floor|Ceil|Round|Trunc)|(?:file)?path\.(?:Clean|ToSlash)|(?:slices|maps|bytes)\.Clone|slices\.Compact|url\.(?:Query|Path)Escape|html\.EscapeString|regexp\.QuoteMeta)$/;

const errorReturn: Operator = {
  name: 'error-return',
  level: 'standard',
  *mutate(node, syntax) {
    const values = node.is('return_statement') ? (node.named[0]?.named ?? []) : [];
    const error = values.at(-1);
    if (!error || error.is('nil')) return;
    const results = resultsAround(node);
    if (results.length !== values.length || results.at(-1)?.text !== 'error') return;
    const callee = syntax.call(error)?.callee;
    // The work is still done: only its error is lost.
    const doesWork = values.length === 1 && callee !== undefined && !MAKES_AN_ERROR.test(callee);
    const body = node.closest(...FUNCTIONS)?.field('body');
    const isAll = !doesWork && values.length === 1 && body && statementsOf(body)[0] === node;
    yield {
      span: doesWork ? node.span : error.span,
      replacement: doesWork ? `_ = ${error.text}; return nil` : 'nil',
      description: doesWork
        ? `the error of ${quote(error)} is dropped`
        : `\`nil\` is returned in place of ${quote(error)}`,
      hint: doesWork
        ? `Test a case where ${quote(error)} fails, and check that its error is returned.`
        : `Test a case that returns ${quote(error)} here, and check the error.`,
      gap: doesWork || error.is('identifier') ? 'input' : 'assertion',
      ...(!doesWork && { bypasses: [error.span] }),
      ...(isAll && { yieldsTo: [{ operator: 'function-body', anchor: body.start, twin: true }] }),
    };
  },
};

const callRemoval: Operator = {
  name: 'call-removal',
  level: 'standard',
  *mutate(node, syntax) {
    const { callee = '', name, args: [value] = [] } = syntax.call(node) ?? {};
    if (!name || !value || !TIDIES.test(callee) || node.parent?.is('expression_statement')) return;
    yield {
      ...replace(node, value.is('binary_expression') ? `(${value.text})` : value.text, node),
      anchor: name.start,
      hint: `Test a case where ${quote(name)} changes ${quote(value)}, and check the result.`,
      gap: 'input',
    };
  },
};

const slice: Operator = {
  name: 'slice',
  level: 'deep',
  *mutate(node) {
    if (!node.is('slice_expression') || node.field('capacity')) return;
    for (const bound of [...node.fields('start'), ...node.fields('end')]) {
      if (bound.role === 'start' && bound.text === '0') continue;
      yield {
        ...replace(bound, '', node),
        hint: `Test a case where ${quote(node)} leaves something out at the ${bound.role}, and check the result.`,
        gap: 'input',
      };
    }
  },
};

const complement: Operator = {
  name: 'unary',
  level: 'standard',
  *mutate(node) {
    const operand = node.is('unary_expression') && node.child('^') ? node.field('operand') : undefined;
    if (operand) yield { ...replace(node, operand.text, node), ...checkValue(node) };
  },
};

function canTurn(jump: Node): boolean {
  const target = jump.closest('for_statement', ...SWITCHES);
  const label = jump.child('label_name')?.text;
  const loop = label ? jump.ancestors().find(({ parent }) => parent?.field('label')?.text === label) : target;
  // In a switch, `break` leaves only the switch. A loop that ends its function may not be left at all.
  return loop?.is('for_statement') === true && !endsFunction(loop);
}

const loopControl = loopControlBy((node) => {
  const word = node.is('break_statement', 'continue_statement') ? node.children[0] : undefined;
  return word && canTurn(node) ? { word, other: word.text === 'break' ? 'continue' : 'break' } : undefined;
});

export const GO_OPERATORS: readonly Operator[] = [errorReturn, callRemoval, slice, complement, loopControl];
