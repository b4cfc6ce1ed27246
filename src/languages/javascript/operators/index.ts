import { arithmetic, assignment, bitwise, unary, update } from './arithmetic.js';
import { awaitRemoval } from './await-removal.js';
import { block, functionBody, switchCase } from './blocks.js';
import { callRemoval } from './call-removal.js';
import { callSwap, similarCall } from './call-swaps.js';
import { array, elementRemoval, object, propertyRemoval } from './collections.js';
import { boundary, comparison, narrowedRange } from './comparisons.js';
import { condition } from './condition.js';
import { index, number, string } from './literals.js';
import { boolean, logical, negation, operandRemoval, optionalChain } from './logic.js';
import type { Operator } from './operator.js';
import { regex } from './regex.js';
import { earlyReturn, loopControl, returnValue, statementRemoval } from './statements.js';

export const OPERATORS: readonly Operator[] = [
  functionBody,
  condition,
  boundary,
  negation,
  boolean,
  arithmetic,
  block,
  switchCase,
  statementRemoval,
  operandRemoval,
  optionalChain,
  assignment,
  update,
  unary,
  callSwap,
  callRemoval,
  string,
  regex,
  array,
  object,
  comparison,
  logical,
  narrowedRange,
  number,
  index,
  bitwise,
  elementRemoval,
  propertyRemoval,
  returnValue,
  earlyReturn,
  loopControl,
  awaitRemoval,
  similarCall,
];
