import { condition, negatedCondition } from './conditions.js';
import { array, boolean, callSwap, index, number, object, string } from './literals.js';
import type { Operator } from './operator.js';
import { block, functionBody, returnValue, statementRemoval, switchCase } from './removals.js';
import {
  arithmetic,
  assignment,
  bitwise,
  boundary,
  comparison,
  logical,
  negation,
  unary,
  update,
} from './tokens.js';

/** What every language gets from its `Syntax`. */
export const SHARED_OPERATORS: readonly Operator[] = [
  functionBody,
  condition,
  boundary,
  negation,
  boolean,
  arithmetic,
  block,
  switchCase,
  statementRemoval,
  assignment,
  update,
  unary,
  callSwap,
  string,
  array,
  object,
  comparison,
  negatedCondition,
  logical,
  number,
  index,
  bitwise,
  returnValue,
];
